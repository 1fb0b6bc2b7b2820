import { useEffect, useEffectEvent, useState } from 'react';

/** Takes a file dropped anywhere on the page. Says whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [depth, setDepth] = useState(0);
  const take = useEffectEvent(onFile);

  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type === 'dragenter') setDepth((entered) => entered + 1);
      if (event.type === 'dragleave') setDepth((entered) => Math.max(0, entered - 1));
      if (event.type !== 'drop') return;
      setDepth(0);
      const [file] = event.dataTransfer.files;
      if (file) take(file);
    };
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return depth > 0;
}
