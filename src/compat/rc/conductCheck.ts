import type { BasicDataNode, DataEntity, DataNode, Key } from '../../types';
import { getEntity } from './entities';
import type { GetCheckDisabled, KeyEntities } from './types';

/** Whether a node is a barrier: no check passes into, out of or through it. */
export function isCheckDisabled<T>(node: T): boolean {
  const flags = (node ?? {}) as BasicDataNode;
  return Boolean(flags.disabled || flags.disableCheckbox || flags.checkable === false);
}

/**
 * Makes a list of checked keys consistent with the tree, and drops unknown keys.
 * @param mode `true` adds what the keys imply. `{ checked: false, halfCheckedKeys }` removes what they no longer do.
 * @param isBarrier Gets a node's data.
 */
export function conductCheck<T extends BasicDataNode = DataNode>(
  keys: Key[],
  mode: true | { checked: false; halfCheckedKeys: Key[] },
  keyEntities: KeyEntities<T>,
  isBarrier?: GetCheckDisabled<T>,
): { checkedKeys: Key[]; halfCheckedKeys: Key[] } {
  const checked = new Set(keys.filter((key) => getEntity(keyEntities, key)));
  const wasHalf = new Set(mode === true ? [] : mode.halfCheckedKeys);
  const half = new Set<Key>();
  const conducts = ({ node }: DataEntity<T>): boolean => !(isBarrier ?? isCheckDisabled)(node);

  const levels: DataEntity<T>[][] = [];
  for (const entity of Object.values(keyEntities)) if (conducts(entity)) (levels[entity.level] ??= []).push(entity);

  for (const { key, children } of levels.flat()) {
    if (!children) continue;
    const passesDown = mode === true ? checked.has(key) : !checked.has(key) && !wasHalf.has(key);
    if (!passesDown) continue;
    for (const child of children.filter(conducts)) checked[mode === true ? 'add' : 'delete'](child.key);
  }

  // Within a level, parents settle in the order of their first counted child, which fixes the order of the keys.
  for (const parent of new Set(levels.reverse().flatMap((level) => level.map((entity) => entity.parent)))) {
    if (!parent || !conducts(parent)) continue;
    const counted = (parent.children ?? []).filter(conducts);
    const isFull = counted.every(({ key }) => checked.has(key));
    if (mode === true && isFull) checked.add(parent.key);
    if (mode !== true && !isFull) checked.delete(parent.key);
    if (!checked.has(parent.key) && counted.some(({ key }) => checked.has(key) || half.has(key))) half.add(parent.key);
  }
  return { checkedKeys: [...checked], halfCheckedKeys: [...half] };
}
