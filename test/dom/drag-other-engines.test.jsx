import { fireEvent } from '@testing-library/react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { mount, nodes, outline, settle } from '../support/tree.jsx';
import { BOTTOM, dragCodeLoaded, grab, withLayout } from './drag.helpers.js';

describe('in a browser', () => {
  withLayout();

  it('copies when a copy is all that the drag allows, though no key is reported', async () => {
    const tree = mount({ defaultTreeData: nodes('a,b'), draggable: true });
    const dataTransfer = { effectAllowed: 'all' };
    const drag = grab(tree, 'a', dataTransfer).over('b', BOTTOM);
    expect(dataTransfer.dropEffect).toBe('move');
    dataTransfer.effectAllowed = 'copy';
    drag.over('b', BOTTOM);
    expect(dataTransfer.dropEffect).toBe('copy');
    drag.drop();
    await settle();
    expect(outline(tree.api.getTreeData())).toBe('a,b,a');
  });

  it('places the picture by its edges, as WebKit draws a translated one blank', async () => {
    const tree = mount({ defaultTreeData: nodes('a,b'), draggable: true });
    await dragCodeLoaded();
    let placed;
    const setDragImage = ({ style }) => (placed = [style.left, style.top, style.translate, style.transform]);
    grab(tree, 'a', { types: [], setDragImage }).end();
    expect(placed).toEqual(['200px', '0px', '', '']);
  });

  it("shows none of the page's elements a drag event after the drop", async () => {
    const tree = mount({ defaultTreeData: nodes('a,b'), draggable: true });
    await dragCodeLoaded();
    const drag = grab(tree, 'a').over('b', BOTTOM);
    const heard = vi.fn();
    document.body.addEventListener('dragenter', heard, true);
    onTestFinished(() => document.body.removeEventListener('dragenter', heard, true));
    drag.drop();
    await settle();
    expect([outline(tree.api.getTreeData()), heard.mock.calls]).toEqual(['b,a', []]);
  });
});

describe("in an app's tests that were written for rc-tree", () => {
  it.each([
    [200, 'b'],
    [160, 'a'],
  ])('takes the indent from a stubbed offsetWidth, so a drop at x=%i is after %s', (clientX, key) => {
    vi.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockReturnValue(24);
    const onDrop = vi.fn();
    const tree = mount({ treeData: nodes('c,a[b]'), defaultExpandAll: true, draggable: true, onDrop });
    grab(tree, 'c')
      .over('b', BOTTOM, clientX - 5)
      .drop();
    expect(onDrop.mock.calls[0][0]).toMatchObject({ node: { key }, dropToGap: true });
  });

  it('reports a dragend that comes alone, on a row that can be dragged', () => {
    const ends = [];
    const onDragEnd = ({ node, event }) => ends.push([node.key, event.currentTarget]);
    const tree = mount({ treeData: nodes('a,b'), draggable: ({ key }) => key === 'a', onDragEnd });
    for (const title of 'ab') fireEvent.dragEnd(tree.part(title, 'node-content-wrapper'));
    expect(ends).toEqual([['a', tree.row('a')]]);
  });

  it('reports no end for a drag that the app has refused', () => {
    const [onDragStart, onDragEnd] = [({ event }) => event.preventDefault(), vi.fn()];
    grab(mount({ treeData: nodes('a'), draggable: true, onDragStart, onDragEnd }), 'a').end();
    expect(onDragEnd).not.toHaveBeenCalled();
  });
});
