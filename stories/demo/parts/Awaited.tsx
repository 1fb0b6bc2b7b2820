import { type ReactElement, type ReactNode, useEffect, useState } from 'react';

export function Busy({ label }: { label: string }): ReactElement {
  return (
    <p className="busy" role="status">
      {label}
    </p>
  );
}

interface AwaitedProps<T> {
  load: (signal: AbortSignal) => Promise<T>;
  label: string;
  children: (value: T) => ReactNode;
}

/** Shows that it is busy, and then the value, or the error with a way to try again. */
export function Awaited<T>({ load, label, children }: AwaitedProps<T>): ReactNode {
  const [outcome, setOutcome] = useState<{ value: T } | { error: Error }>();
  useEffect(() => {
    if (outcome) return undefined;
    const request = new AbortController();
    load(request.signal).then(
      (value) => request.signal.aborted || setOutcome({ value }),
      (error: Error) => request.signal.aborted || setOutcome({ error }),
    );
    return () => request.abort();
  }, [load, outcome]);

  if (!outcome) return <Busy label={label} />;
  if ('value' in outcome) return children(outcome.value);
  return (
    <p className="problem" role="alert">
      {outcome.error.message} <button onClick={() => setOutcome(undefined)}>Try again</button>
    </p>
  );
}
