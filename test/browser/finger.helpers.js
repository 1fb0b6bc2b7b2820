import { frames } from '../support/browser.js';

export const TOUCH = { hasTouch: true, isMobile: true };

/** A finger on a page from `dragScenes` that was opened with `TOUCH`. */
export async function fingerOn(page) {
  const cdp = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  let last;
  const press = async (name) => send('touchStart', (last = await page.at(name)));
  return {
    send,
    press,
    async hold(name) {
      await press(name);
      await page.locator('[data-held]').waitFor();
    },
    /** For a page that cannot yet show that the press is long enough. */
    async pressLong(name) {
      await press(name);
      await page.waitForTimeout(400);
    },
    async move(name, y, x, firstStep = { x: 25, y: 0 }) {
      const to = await page.at(name, y, x);
      await send('touchMove', { x: last.x + firstStep.x, y: last.y + firstStep.y });
      await send('touchMove', (last = to));
      await frames(page);
    },
    async swipeUp(name) {
      const { x, y } = await page.at(name);
      // The events are sent together, so that a busy machine cannot turn the swipe into a long press.
      await Promise.all([0, 1, 2, 3, 4].map((i) => send(i ? 'touchMove' : 'touchStart', { x, y: y - 30 * i })));
      await send('touchEnd');
    },
    lift: () => send('touchEnd'),
  };
}
