// A bill of materials. Assemblies have no figures of their own.
export interface Part {
  key: string;
  name: string;
  supplier?: string;
  /** In grams. */
  weight?: number;
  cost?: number;
  due?: Date;
  ordered?: boolean;
  children?: Part[];
}

export const SUPPLIERS = ['Alder Works', 'Birch & Sons', 'Cedar Metal'];

const part = (name: string, supplier: number, weight: number, cost: number, day: number): Part => ({
  key: name,
  name,
  supplier: SUPPLIERS[supplier],
  weight,
  cost,
  due: new Date(2027, 2, day),
  ordered: day < 12,
});

const assembly = (name: string, ...children: Part[]): Part => ({ key: name, name, children });

export const bicycle: Part[] = [
  assembly(
    'Frame set',
    part('Frame', 2, 1850, 420, 4),
    part('Fork', 2, 720, 135, 4),
    part('Headset', 0, 110, 38.5, 15),
  ),
  assembly(
    'Wheels',
    assembly(
      'Front wheel',
      part('Front rim', 1, 460, 54, 9),
      part('Front hub with dynamo', 0, 440, 189, 22),
      part('Front spokes', 1, 205, 24.8, 9),
    ),
    assembly(
      'Rear wheel',
      part('Rear rim', 1, 480, 54, 9),
      part('Rear hub', 0, 310, 96, 22),
      part('Rear spokes', 1, 230, 27.9, 9),
    ),
    part('Tyres', 1, 980, 78, 11),
  ),
  assembly(
    'Drivetrain',
    part('Cranks', 2, 690, 112, 18),
    part('Chain', 2, 255, 21.5, 2),
    part('Cassette', 0, 350, 64, 18),
    part('Pedals', 0, 330, 42, 25),
  ),
  part('Saddle', 1, 290, 85, 29),
];
