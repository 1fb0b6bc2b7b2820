import css from '../styles/index.css?inline';

/**
 * The default stylesheet as text, for a tree with another `prefixCls`. The variables keep their `--rc-tree-*` names.
 * @param prefixCls One class name. Characters that mean something in a selector are escaped.
 */
export function stylesFor(prefixCls = 'rc-tree'): string {
  if (typeof prefixCls !== 'string' || !/^\S+$/.test(prefixCls)) {
    throw new TypeError(`stylesFor needs one class name without spaces, but got ${JSON.stringify(prefixCls)}.`);
  }
  const escaped = prefixCls.replace(/^[\d-]|[^\w\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return css.replaceAll('.rc-tree', () => `.${escaped}`);
}
