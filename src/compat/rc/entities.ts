import { fillFieldNames } from '../../data/fields';
import type { BasicDataNode, DataEntity, DataNode, FieldNames, Key } from '../../types';
import { withLazyFields } from '../lazyFields';
import { descend, fieldOf, setPathField } from './descend';
import { getKey, getPosition } from './positions';
import type { GetKey, KeyEntities } from './types';

type ExternalGetKey = GetKey<DataNode> | string;

interface TraverseConfig {
  /** Takes precedence over `fieldNames.children`. */
  childrenPropName?: string;
  /** A field name or a function. Takes precedence over `fieldNames.key`. */
  externalGetKey?: ExternalGetKey;
  fieldNames?: FieldNames;
}

interface EntityMaps {
  posEntities: Record<string, DataEntity>;
  keyEntities: KeyEntities;
}

interface EntitiesConfig extends TraverseConfig {
  /** Called first, with the empty maps. May return an object to use in their place. */
  initWrapper?: (maps: EntityMaps) => EntityMaps;
  /** Called in tree order, before the entity has its children. */
  processEntity?: (entity: DataEntity, maps: EntityMaps) => void;
  onProcessFinished?: (maps: EntityMaps) => void;
}

type Visit = Omit<DataEntity, 'parent' | 'children'> & { parentPos: string | number };

/** What every object inherits, such as `constructor`, is no entity. */
export function getEntity<T extends BasicDataNode = DataNode>(keyEntities: KeyEntities<T>, key: Key): DataEntity<T> {
  const found = keyEntities[key as string];
  return (typeof found === 'object' && found !== Object.prototype ? found : undefined) as DataEntity<T>;
}

/** Calls `take` with an entity for each node, in tree order. The entities know their parents, but have no children. */
function eachEntity(data: DataNode[], config: TraverseConfig, take: (entity: DataEntity) => void): void {
  const { externalGetKey, childrenPropName } = config;
  const fields = fillFieldNames(config.fieldNames);
  const keyOf = (node: DataNode, pos: string): Key => {
    if (!externalGetKey) return getKey(fieldOf(node, fields.key), pos);
    return typeof externalGetKey === 'function' ? externalGetKey(node) : fieldOf(node, externalGetKey);
  };
  const nodeOf = (entity: DataEntity): DataNode => entity.node;
  descend<DataNode, DataEntity>(
    data,
    (node, index, parent) => {
      const pos = getPosition(parent?.pos ?? '0', index);
      const level = parent ? parent.level + 1 : 0;
      const entity = { node, index, key: keyOf(node, pos), pos, level, parent } as DataEntity;
      setPathField(entity, 'nodes', level, nodeOf);
      take(entity);
      return entity;
    },
    (node) => fieldOf(node, childrenPropName || fields.children),
  );
}

/** Calls `callback` for each node, in tree order. A string as `config` names the key field. */
export function traverseDataNodes(
  data: DataNode[],
  callback: (visit: Visit) => void,
  config?: TraverseConfig | string,
): void {
  eachEntity(data, typeof config === 'object' ? (config ?? {}) : { externalGetKey: config }, (entity) => {
    const { node, index, pos, key, level, parent } = entity;
    const visit = { node, index, pos, key, level, parentPos: parent?.pos ?? (null as never) };
    callback(withLazyFields(visit, { nodes: () => entity.nodes }));
  });
}

/** An entity for every node, by key and by position. */
export function convertDataToEntities(
  data: DataNode[],
  config: EntitiesConfig = {},
  externalGetKey?: ExternalGetKey,
): EntityMaps {
  const entities: DataEntity[] = [];
  const keyEntities: KeyEntities = {};
  // Few callers read this map, and its keys add up to depth² characters on a chain.
  let posEntities: EntityMaps['posEntities'] | undefined;
  const byPosition = (): EntityMaps['posEntities'] =>
    (posEntities = Object.fromEntries(entities.map((one) => [one.pos, one])));
  const initial = withLazyFields({ keyEntities }, { posEntities: byPosition });

  const maps = config.initWrapper?.(initial) || initial;
  eachEntity(data, { ...config, externalGetKey: config.externalGetKey || externalGetKey }, (entity) => {
    const key = getKey(entity.key, entity.pos) as string;
    // Assigning to this name would set the prototype.
    if (key === '__proto__') withLazyFields(keyEntities, { [key]: () => entity });
    else keyEntities[key] = entity;
    if (posEntities) posEntities[entity.pos] = entity;
    else entities.push(entity);
    if (entity.parent) (entity.parent.children ??= []).push(entity);
    config.processEntity?.(entity, maps);
  });
  config.onProcessFinished?.(maps);
  return maps;
}

/** The keys of all of a node's descendants, in tree order. */
export function getDragChildrenKeys<T extends BasicDataNode = DataNode>(key: Key, keyEntities: KeyEntities<T>): Key[] {
  const keys: Key[] = [];
  descend(
    getEntity(keyEntities, key)?.children,
    (entity) => keys.push(entity.key),
    (entity) => entity.children,
  );
  return keys;
}

/** Each known key, then its ancestors upwards, without repeats. The climb ends at a disabled node. */
export function conductExpandParent(keys: Key[], keyEntities: KeyEntities): Key[] {
  const found = new Set<Key>();
  for (let key of keys ?? []) {
    let entity: DataEntity | undefined = getEntity(keyEntities, key);
    while (entity && !found.has(key)) {
      found.add(key);
      if (entity.node.disabled || !entity.parent) break;
      key = entity.parent.key;
      entity = getEntity(keyEntities, key);
    }
  }
  return [...found];
}
