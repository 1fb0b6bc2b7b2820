export * from './TreeTable';
export type * from './types';
