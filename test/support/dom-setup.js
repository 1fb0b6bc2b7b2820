// Any console warning that a test did not expect fails that test.
import './noReactTracing.js';
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
let logged;

beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((...parts) => logged.push(parts.join(' ')));
  }
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});
