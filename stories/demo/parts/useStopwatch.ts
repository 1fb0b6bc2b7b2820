import { useCallback, useEffect, useRef, useState } from 'react';
import { afterPaint } from './afterPaint';

const INPUTS = ['keydown', 'pointerdown', 'click', 'input', 'drop', 'wheel'];

export interface Lap {
  action: string;
  milliseconds: number;
}

interface StopOptions {
  /** Counts only if the last input was an event of this type. */
  after?: string;
  /** It also happens as part of other actions, whose name then wins. */
  incidental?: boolean;
}

/** Times an action from the user's last input to the end of the paint that shows it. `stop` names the action. */
export function useStopwatch(): [Lap | undefined, (action: string, options?: StopOptions) => void] {
  const input = useRef<{ type: string; timeStamp: number; action?: string }>({
    type: 'mount',
    timeStamp: performance.now(),
  });
  const [lap, setLap] = useState<Lap>();
  const stop = useCallback((action: string, { after, incidental }: StopOptions = {}): void => {
    const cause = input.current;
    if (after && after !== cause.type) return;
    if (!incidental) cause.action = action;
    void afterPaint().then(() =>
      setLap({ action: cause.action ?? action, milliseconds: performance.now() - cause.timeStamp }),
    );
  }, []);

  useEffect(() => {
    stop('First render');
    const note = ({ type, timeStamp }: Event): void => void (input.current = { type, timeStamp });
    const listening = new AbortController();
    for (const type of INPUTS) addEventListener(type, note, { capture: true, passive: true, signal: listening.signal });
    return () => listening.abort();
  }, [stop]);
  return [lap, stop];
}
