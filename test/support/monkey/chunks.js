// Holds back the code that a browser loads on demand. This is the monkey's only use of the tree's internals.
import { Chunk } from '../../../src/core/chunks/Chunk';
import { checksChunk, pickerChunk } from '../../../src/features/checks/chunk';
import { dragChunk } from '../../../src/features/drag/chunk';
import { gesturesChunk } from '../../../src/features/drag/gestures/chunk';
import { reactDndChunk } from '../../../src/features/drag/session/reactDndChunk';
import { editingChunk } from '../../../src/features/editing/chunk';
import { loadingChunk } from '../../../src/features/loading/chunk';
import { pathsChunk } from '../../../src/features/paths/chunk';
import { rowExtrasChunk } from '../../../src/features/rowExtras/chunk';
import { cellsChunk } from '../../../src/table/editing/chunk';

const CHUNKS = {
  editing: editingChunk,
  loading: loadingChunk,
  dragging: dragChunk,
  gestures: gesturesChunk,
  reactDnd: reactDndChunk,
  picker: pickerChunk,
  checks: checksChunk,
  paths: pathsChunk,
  cells: cellsChunk,
  rows: rowExtrasChunk,
};

export async function holdChunks() {
  const real = {};
  for (const [name, chunk] of Object.entries(CHUNKS)) {
    await chunk.load();
    real[name] = { ...chunk };
  }
  /** The fetches under way, by name. */
  const asked = new Map();

  const late = (name) =>
    new Chunk(real[name].purpose, async () => {
      await new Promise((resolve, reject) => asked.set(name, { resolve, reject }));
      return real[name].code;
    });

  return {
    /** Starts a visit to the page, on which each chunk is either late or there from the start. */
    reset(isLate) {
      asked.clear();
      for (const name in real) Object.assign(CHUNKS[name], isLate ? late(name) : real[name]);
    },
    has: (name) => !!CHUNKS[name].code,
    asked: () => [...asked.keys()],
    end(name, fails) {
      const { resolve, reject } = asked.get(name);
      asked.delete(name);
      if (fails) reject(new Error('offline'));
      else resolve();
    },
    restore() {
      for (const name in real) Object.assign(CHUNKS[name], real[name]);
    },
  };
}
