import type { CSSProperties } from 'react';
import { flushSync } from 'react-dom';
import type { TreeMotion } from './types';

const TIMING: KeyframeAnimationOptions = { duration: 180, easing: 'cubic-bezier(0.2, 0, 0, 1)', fill: 'forwards' };
const UNITLESS = /^(opacity|zIndex|scale|zoom|order|lineHeight|fontWeight|flex|flexGrow|flexShrink)$/;

function applyStyle(element: HTMLElement, style: CSSProperties | void): void {
  for (const [name, value] of Object.entries(style ?? {})) {
    if (name.startsWith('--')) element.style.setProperty(name, value);
    else
      Object.assign(element.style, {
        [name]: typeof value === 'number' && !UNITLESS.test(name) ? `${value}px` : value,
      });
  }
}

/** Takes the block through rc-motion's `start` and `active` steps. The app's styles do the moving. */
function runSteps(block: HTMLElement, open: boolean, motion: TreeMotion): void {
  const phase = open ? 'appear' : 'leave';
  const { motionName: name } = motion;
  const base = block.className;
  const classesAt = (step: 'start' | 'active'): string => {
    const added =
      typeof name === 'string'
        ? [`${name}-${phase}`, `${name}-${phase}-${step}`, name]
        : [name?.[phase], step === 'active' && name?.[`${phase}Active`]];
    return [base, ...added].filter(Boolean).join(' ');
  };
  block.style.transition = 'none';
  block.className = classesAt('start');
  applyStyle(block, open ? motion.onAppearStart?.(block) : motion.onLeaveStart?.(block));
  // A transition needs its first values laid out.
  block.getBoundingClientRect();
  block.style.transition = '';
  block.className = classesAt('active');
  applyStyle(block, open ? motion.onAppearActive?.(block) : motion.onLeaveActive?.(block));
}

/** Grows or shrinks a block of rows, then calls `finish`. Returns the function that abandons it. */
export function runMotion(
  block: HTMLElement,
  open: boolean,
  motion: TreeMotion | undefined,
  finish: () => void,
): () => void {
  const { className } = block;
  const { cssText } = block.style;
  const listening = new AbortController();
  const { signal } = listening;
  // The block goes in the frame in which it stops, before styles that do not hold their last value can snap back.
  const end = (): void => {
    if (!signal.aborted) flushSync(finish);
  };
  let deadline: ReturnType<typeof setTimeout> | undefined;

  if (!motion) {
    const shut = { height: '0px', opacity: 0 };
    const full = { height: `${block.offsetHeight}px`, opacity: 1 };
    block.animate(open ? [shut, full] : [full, shut], TIMING);
  } else if (open || motion.motionLeave !== false) {
    runSteps(block, open, motion);
    const mayEnd = (event: unknown): boolean =>
      (open ? motion.onAppearEnd?.(block, event) : motion.onLeaveEnd?.(block, event)) !== false;
    for (const type of ['transitionend', 'animationend']) {
      block.addEventListener(type, (event) => event.target === block && mayEnd(event) && end(), { signal });
    }
    if (motion.motionDeadline) {
      deadline = setTimeout(() => {
        mayEnd({ deadline: true });
        end();
      }, motion.motionDeadline);
    }
  }

  const animations = block.getAnimations();
  // Styles that animate nothing send no event. With `motion`, the frame's end events get their turn first.
  if (!animations.length) finish();
  else {
    void Promise.allSettled(animations.map((animation) => animation.finished)).then(() =>
      motion ? requestAnimationFrame(end) : end(),
    );
  }

  return () => {
    listening.abort();
    clearTimeout(deadline);
    for (const animation of animations) animation.cancel();
    block.className = className;
    block.style.cssText = cssText;
  };
}
