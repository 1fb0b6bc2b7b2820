import { useCallback, useEffect, useRef, useState } from 'react';
import { afterPaint } from './afterPaint';

const INPUTS = ['keydown', 'pointerdown', 'click', 'input', 'drop', 'wheel'];

export interface Lap {
  action: string;
  milliseconds: number;
}

/**
 * Times an action from the user's last input to the end of the paint that shows it. `stop` names the action; with
 * `after`, it counts only if that input was an event of this type.
 */
export function useStopwatch(): [Lap | undefined, (action: string, after?: string) => void] {
  const input = useRef({ type: 'mount', timeStamp: performance.now() });
  const [lap, setLap] = useState<Lap>();
  const stop = useCallback((action: string, after?: string): void => {
    const { type, timeStamp } = input.current;
    if (after && after !== type) return;
    void afterPaint().then(() => setLap({ action, milliseconds: performance.now() - timeStamp }));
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
