// support.ts
import { cleanup, configure, screen } from '@testing-library/react';
import { clearCache } from 'changelist';
import { afterEach, vi } from 'vitest';

// The first popup that opens has to load its code, which can take seconds.
configure({ asyncUtilTimeout: 15_000 });
vi.setConfig({ testTimeout: 30_000 });

afterEach(() => {
  cleanup();
  clearCache();
  localStorage.clear();
  history.replaceState(null, '', '/');
});

export const films = [
  { title: 'Alien', year: 1979 },
  { title: 'Fargo', year: 1996 },
];

/** The first cell of each row below the table's header. */
export function titles() {
  const [, ...rows] = screen.queryAllByRole('row');
  return rows.map((row) => row.firstChild?.textContent);
}
