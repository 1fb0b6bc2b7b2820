import { useEffect, useState } from 'react';

/** The term to ask a server for: what is typed, once the typing pauses. An empty field counts at once. */
export function useServerTerm(typed: string, pause = 250): string {
  const text = typed.trim();
  const [term, setTerm] = useState(text);
  if (!text && term) setTerm('');
  useEffect(() => {
    const timer = setTimeout(setTerm, pause, text);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return term;
}
