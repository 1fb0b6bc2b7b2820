// The pointer and the keyboard of the X server. Events reach the page as a user's do, through the browser's window.
import { SCREEN } from './desktop.js';
import { until } from './until.js';

const BUTTONS = { left: 1, right: 3, wheelUp: 4, wheelDown: 5 };

/** A target is what `find` in page.js takes. Keys have X's names, such as `Return`, `Down` and `ctrl+z`. */
export function inputFor(desktop, { evaluate }) {
  const xdotool = (...args) => desktop.run('xdotool', ...args);
  const seen = (type) => evaluate((name) => window.harness.seen[name], type);
  const forget = (type) => evaluate((name) => delete window.harness.seen[name], type);
  let origin;
  let pointer;
  let nudges = 0;

  /** Goes to a point in the page, or a pixel beside it, since browsers ignore a move to where the pointer is. */
  function nudge(point) {
    pointer = point;
    return xdotool('mousemove', origin.x + point.x + (nudges++ % 2), origin.y + point.y);
  }

  /** Moves until the page has had an event of this type at the point. */
  async function reach(point, type) {
    await forget(type);
    await until(`${type} at ${point.x}, ${point.y}`, async () => {
      await nudge(point);
      const at = await seen(type);
      return at && Math.abs(at.x - point.x) <= 2 && Math.abs(at.y - point.y) <= 1;
    });
  }

  /** `x` and `y` are fractions of the target's box. */
  async function pointOf(target, { x = 0.5, y = 0.5 } = {}) {
    const measure = (what) => window.harness.find(what)?.getBoundingClientRect().toJSON();
    const box = await until(JSON.stringify(target), () => evaluate(measure, target));
    return { x: Math.round(box.left + box.width * x), y: Math.round(box.top + box.height * y) };
  }

  const hover = async (target, place) => reach(await pointOf(target, place), 'mousemove');

  return {
    hover,
    press: (...keys) => xdotool('key', ...keys),
    /** Only ASCII arrives whole. */
    type: (text) => xdotool('type', '--', text),
    hold: (key) => xdotool('keydown', key),
    letGo: (key) => xdotool('keyup', key),

    async click(target, { button = 'left', holding, ...place } = {}) {
      await hover(target, place);
      await forget('mouseup');
      const click = ['click', BUTTONS[button]];
      await xdotool(...(holding ? ['keydown', holding, ...click, 'keyup', holding] : click));
      if (button === 'left') await until('the click', () => seen('mouseup'));
    },

    async wheel(target, notches) {
      await hover(target);
      await xdotool('click', '--repeat', Math.abs(notches), BUTTONS[notches < 0 ? 'wheelUp' : 'wheelDown']);
    },

    /** Presses on one target and lets go on another, in a gesture that the page follows by itself. */
    async pull(from, to) {
      const point = await pointOf(to);
      await hover(from);
      await forget('pointerup');
      await xdotool('mousedown', BUTTONS.left);
      await reach({ x: point.x - 6, y: point.y }, 'pointermove');
      await reach(point, 'pointermove');
      await xdotool('mouseup', BUTTONS.left);
      await until('the release', () => seen('pointerup'));
    },

    /** Presses on the target, and moves until the browser has begun a drag. */
    async grab(target) {
      await hover(target);
      await forget('dragstart');
      await xdotool('mousedown', BUTTONS.left);
      const from = pointer;
      let step = 0;
      await until('the drag to start', async () => {
        await nudge({ x: from.x + 4 * (++step % 10), y: from.y });
        return seen('dragstart');
      });
    },

    /** Drags to the target. The browser decides on a drop by the answer to an earlier event, so it takes two. */
    async dragOver(target, place) {
      const point = await pointOf(target, place);
      await reach({ x: point.x + 6, y: point.y }, 'dragover');
      await reach(point, 'dragover');
    },

    /** No `dragend` comes if the drop removes the dragged element, but mouse events come again after any drag. */
    async drop() {
      await xdotool('mouseup', BUTTONS.left);
      await reach(pointer, 'mousemove');
    },

    /** The grey levels on the screen within `radius` pixels of the pointer, which is itself not drawn. */
    greysAtPointer(radius) {
      const corner = { x: origin.x + pointer.x - radius, y: origin.y + pointer.y - radius };
      return desktop.greys({ ...corner, width: 2 * radius, height: 2 * radius });
    },

    /** Parks the pointer in a corner of the page, and learns from that where the page is on the screen. */
    async park() {
      const at = await until('the pointer to reach the page', async () => {
        await xdotool('mousemove', SCREEN.width - 60 + (nudges++ % 2), SCREEN.height - 60);
        return seen('mousemove');
      });
      origin = { x: at.screenX - at.x, y: at.screenY - at.y };
    },

    /** Lets go of whatever a failed test may have left pressed. */
    release: () => xdotool('keyup', 'ctrl', 'keyup', 'shift', 'key', 'Escape', 'mouseup', BUTTONS.left),
  };
}
