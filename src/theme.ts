import treeCss from '../styles/index.css?inline';
import selectCss from '../styles/select.css?inline';
import tableCss from '../styles/table.css?inline';

/**
 * The default stylesheets of the tree, the select and the table as one text, for another `prefixCls`. The variables
 * keep their `--rc-tree-*` names.
 * @param prefixCls One class name. Characters that mean something in a selector are escaped.
 */
export function stylesFor(prefixCls = 'rc-tree'): string {
  if (typeof prefixCls !== 'string' || !/^\S+$/.test(prefixCls)) {
    throw new TypeError(`stylesFor needs one class name without spaces, but got ${JSON.stringify(prefixCls)}.`);
  }
  const escaped = prefixCls.replace(/^[\d-]|[^\w\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return (treeCss + selectCss + tableCss).replaceAll('.rc-tree', () => `.${escaped}`);
}
