import type { BasicDataNode, DataEntity, DataNode, Key } from '../../types';

/** The `pos` of child number `index` under the `pos` given. The top level is under `'0'`. */
export const getPosition = (parentPos: string | number, index: number): string => `${parentPos}-${index}`;

export const posToArr = (pos: string): string[] => pos.split('-');

/** A node without a key is known by its position. */
export const getKey = (key: Key | null | undefined, pos: string): Key => key ?? pos;

const indexIn = (pos: string): number => Number(pos.slice(pos.lastIndexOf('-') + 1));

export function isFirstChild<T extends BasicDataNode = DataNode>({ pos }: DataEntity<T>): boolean {
  return indexIn(pos) === 0;
}

/** Never true at the top level. */
export function isLastChild<T extends BasicDataNode = DataNode>({ pos, parent }: DataEntity<T>): boolean {
  return indexIn(pos) + 1 === parent?.children?.length;
}
