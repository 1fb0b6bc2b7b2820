import type { DataNode } from 'react-espalier';

const topic = (title: string, asked: string[]): DataNode => ({
  key: title,
  title,
  children: asked.map((question) => ({ key: question, title: question })),
});

/** Titles that are sentences. One has a word that is wider than a row. */
export const questions: DataNode[] = [
  topic('Planting', [
    'How far from a south-facing wall should a young pear tree stand?',
    'When?',
    'Which rootstock keeps an apple tree small enough to train on wires?',
  ]),
  topic('Pruning a tree that has been left alone for several years', [
    'See nursery/handbook/pruning/restoring_an_overgrown_espalier_in_three_summers.pdf',
    'Summer or winter?',
  ]),
];
