export { UnstableContext } from '../compat/UnstableContext';
export type { NodeDragEventHandler } from '../compat/rc/types';
export type { NodeDragEventParams, NodeMouseEventHandler, NodeMouseEventParams } from '../types';
