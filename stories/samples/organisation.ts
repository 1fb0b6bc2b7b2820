// A mock of a server that knows the regions, departments and roles of a company.
import { filterTree, findAll, toMap } from 'react-espalier/data';
import { delay } from './delay';

export interface Unit {
  id: string;
  name: string;
  kind: 'Region' | 'Department' | 'Role';
  /** The number of roles in it. */
  roles: number;
  isLeaf: boolean;
  children?: Unit[];
}

export interface UnitPage {
  nodes: Unit[];
  nextCursor?: number;
}

export interface Directory {
  /** One page of a unit's children, or of the regions for `null`. */
  list(parentId: string | null, cursor?: number, signal?: AbortSignal): Promise<UnitPage>;
  /** The first matches, inside their ancestors. */
  search(term: string, signal?: AbortSignal): Promise<Unit[]>;
  /** For each id, the units from its region down to it, or `null` if there is none. */
  paths(ids: string[], signal?: AbortSignal): Promise<(Unit[] | null)[]>;
}

export interface DirectoryOptions {
  /** Milliseconds for each answer. */
  latency?: number;
  /** Every request with this number, or a multiple of it, fails. 0 means none. */
  failEvery?: number;
  pageSize?: number;
}

const REGIONS = ['Africa', 'Americas', 'Asia', 'Europe', 'Oceania'];
const DEPARTMENTS = ['Design', 'Engineering', 'Finance', 'Legal', 'Logistics', 'Marketing', 'Sales', 'Support'];
const ROLES = ['Analyst', 'Auditor', 'Coordinator', 'Manager', 'Planner', 'Specialist', 'Trainee'];
export const MOST_MATCHES = 30;

function department(region: string, name: string, roles: number): Unit {
  const id = `${region}/${name}`;
  const children = Array.from({ length: roles }, (_, i): Unit => {
    const role = `${ROLES[i % ROLES.length]}, team ${Math.floor(i / ROLES.length) + 1}`;
    return { id: `${id}/${i}`, name: role, kind: 'Role', roles: 1, isLeaf: true };
  });
  return { id, name, kind: 'Department', roles, isLeaf: false, children };
}

const regions = REGIONS.map((name, r): Unit => {
  const children = DEPARTMENTS.map((each, d) => department(name, each, ROLES.length * (3 + ((r * 5 + d * 11) % 30))));
  const roles = children.reduce((sum, unit) => sum + unit.roles, 0);
  return { id: name, name, kind: 'Region', roles, isLeaf: false, children };
});
const byId = { fieldNames: { key: 'id' } };
const units = toMap(regions, byId);

export function createDirectory({ latency = 300, failEvery = 0, pageSize = 25 }: DirectoryOptions = {}): Directory {
  let requests = 0;
  async function travel(signal?: AbortSignal): Promise<void> {
    await delay(latency, signal);
    if (failEvery && ++requests % failEvery === 0) throw new Error('The directory is busy.');
  }
  return {
    async list(parentId, cursor = 0, signal) {
      await travel(signal);
      const all = parentId === null ? regions : (units.get(parentId)?.children ?? []);
      const end = cursor + pageSize;
      const nodes = all.slice(cursor, end).map(({ children, ...unit }) => unit);
      return { nodes, nextCursor: end < all.length ? end : undefined };
    },
    async search(term, signal) {
      await travel(signal);
      const matches = findAll(regions, ({ name }) => name.toLowerCase().includes(term.toLowerCase()), byId);
      const first = new Set(matches.slice(0, MOST_MATCHES));
      return filterTree(regions, (unit) => first.has(unit), { ...byId, keepDescendants: true });
    },
    async paths(ids, signal) {
      await travel(signal);
      return ids.map((id) => {
        if (!units.has(id)) return null;
        const path = id.split('/').map((_, i, parts) => units.get(parts.slice(0, i + 1).join('/'))!);
        return path.map(({ children, ...unit }) => unit);
      });
    },
  };
}
