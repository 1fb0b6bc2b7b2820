import { type Context, createContext } from 'react';
import type { DataNode } from '../types';

/** How antd's TreeSelect disables rows once it is full. Such a row is no barrier to checks. */
export const UnstableContext: Context<{ nodeDisabled?: (node: DataNode) => boolean }> = /* @__PURE__ */ createContext(
  {},
);
