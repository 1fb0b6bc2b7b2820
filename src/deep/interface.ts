export type * from '../compat/rc/types';
export type {
  BasicDataNode,
  DataEntity,
  DataNode,
  Direction,
  EventDataNode,
  FieldDataNode,
  FieldNames,
  FlattenNode,
  IconType,
  Key,
  ScrollTo,
  TreeNodeProps,
} from '../types';
