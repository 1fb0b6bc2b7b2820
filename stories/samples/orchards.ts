export interface OrchardNode {
  key: string;
  title: string;
  isLeaf?: boolean;
  children?: OrchardNode[];
}

const FRUITS = ['Apple', 'Pear', 'Quince', 'Plum', 'Cherry', 'Apricot', 'Peach', 'Fig', 'Medlar', 'Mulberry', 'Damson'];

const numbered = <T>(length: number, make: (number: number) => T): T[] => Array.from({ length }, (_, i) => make(i + 1));

/** Each orchard is 10,000 nodes: itself, and 99 rows of 100 trees. */
export function orchards(count: number): OrchardNode[] {
  return numbered(count, (orchard) => ({
    key: `${orchard}`,
    title: `Orchard ${orchard}`,
    children: numbered(99, (row) => ({
      key: `${orchard}.${row}`,
      title: `Row ${orchard}.${row}`,
      children: numbered(100, (place) => {
        const key = `${orchard}.${row}.${place}`;
        return { key, title: `${FRUITS[(orchard + row + place) % FRUITS.length]} ${key}`, isLeaf: true };
      }),
    })),
  }));
}
