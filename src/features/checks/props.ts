export type CheckStrategy = 'all' | 'parent' | 'leaf';
