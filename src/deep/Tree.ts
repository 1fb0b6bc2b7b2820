export { Tree as default } from '../components/Tree';
export type {
  AllowDrop,
  AllowDropOptions,
  CheckInfo,
  DraggableConfig,
  DraggableFn,
  ExpandAction,
  SemanticName,
  TreeProps,
} from '../types';
