// What `leavesOnly` and `isDisabled` make of the reference model's checks.
import { everyNode, filled } from '../../model/reference.js';

export const isDisabledBy = (setup, node) => !!(node.disabled || setup.isDisabled?.(node));

export const hasBox = (setup, node) => !setup.leavesOnly || !node.children?.length;

const withDisabled = (setup, nodes) =>
  nodes?.map((node) => ({
    ...node,
    disabled: isDisabledBy(setup, node),
    children: withDisabled(setup, node.children),
  }));

export function filledBy(setup, nodes, keys) {
  if (!setup.leavesOnly) return filled(withDisabled(setup, nodes), keys);
  const checked = everyNode(nodes).filter((node) => hasBox(setup, node) && keys.includes(node.key));
  return { checked: new Set(checked.map((node) => node.key)), half: new Set() };
}
