export * from './TreeSelect';
export type { SelectMessages } from './messages';
export type { TagRenderOptions, TreeSelectProps, TreeSelectRef, TreeSelectValue } from './types';
