import { lookUpIn } from './lookUpIn';
import { ENGLISH } from './messages';

export const tableMessage = /* @__PURE__ */ lookUpIn(ENGLISH);
