'use client';
import * as library from 'changelist';

/** Lists the exports that a server component handed over, and that arrived as the very same value. */
export function Arrivals({ values }: { values: Record<string, unknown> }) {
  const same = Object.entries(library).filter(([name, value]) => values[name] === value);
  return <output>{same.map(([name]) => name).join(' ')}</output>;
}
