import type { FieldNames } from './types';

export type Fields = Required<FieldNames>;

/** Completes `fieldNames` with the defaults. */
export function fillFieldNames(names?: FieldNames): Fields {
  const title = names?.title || 'title';
  return { title, _title: names?._title || [title], key: names?.key || 'key', children: names?.children || 'children' };
}
