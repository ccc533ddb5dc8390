import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import './patience';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// React reports hydration faults, bad keys and the like through the console.
beforeEach(() => {
  vi.spyOn(console, 'error');
});

afterEach(() => {
  cleanup();
  const logged = vi.mocked(console.error).mock.calls;
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(logged).toEqual([]);
});
