export { UnstableContext } from '../compat/UnstableContext';
export type { NodeDragEventHandler, NodeDragEventParams, NodeMouseEventHandler, NodeMouseEventParams } from '../types';
