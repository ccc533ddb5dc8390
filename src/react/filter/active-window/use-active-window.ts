import { useMemo, useState, useSyncExternalStore } from 'react';
import { quote } from '../../../core/base/text/quote.js';
import {
  activeWindow,
  closedWindow,
  nextUpdate,
  type ActiveWindowOptions,
} from '../../../core/filter/active-window/active-window.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { neverChanges, useDefault } from '../../shared/defaults.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface UseActiveWindowOptions extends Pick<ActiveWindowOptions, 'from' | 'to'> {
  /** The fields. It may be written inline. */
  schema: Schema;
  /** The rows whose starts and ends to wait for, among them those that are not active yet. */
  rows?: readonly object[];
  /** The most milliseconds between updates, for boundaries that `rows` does not show. @default 60000 where a datetime has no `rows`, else Infinity */
  maxAge?: number;
  /** The moment for the server's render and the one that hydrates it. @default none: those two select no row */
  serverNow?: Date | number;
  /** The zone of days, and of datetimes with no offset. Give `compileSpec` the same. @default the provider's, or 'UTC' */
  timeZone?: string;
}

export interface ActiveWindowState {
  /** The rows that are active. It keeps its identity until the next update. */
  spec: Spec;
  /** The moment that `spec` is for, in milliseconds. Undefined on a server and while hydrating, with no `serverNow`. */
  now: number | undefined;
}

// Timers stop while a machine sleeps, and overflow past 24 days, so a long wait is many short ones.
const LONGEST_WAIT = 15_000;
const WAKE_EVENTS = ['visibilitychange', 'focus', 'pageshow'];

/** Calls back once the clock has reached `until`, or has been set back to before `since`. */
function watchClock(since: number, until: number, onLeave: (now: number) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function look(): void {
    clearTimeout(timer);
    const now = Date.now();
    if (now >= until || now < since) onLeave(now);
    else timer = setTimeout(look, Math.min(until - now, LONGEST_WAIT));
  }
  for (const type of WAKE_EVENTS) window.addEventListener(type, look);
  look();
  return () => {
    clearTimeout(timer);
    for (const type of WAKE_EVENTS) window.removeEventListener(type, look);
  };
}

/** `activeWindow`, made again each time that a row's start or end passes. */
export function useActiveWindow(options: UseActiveWindowOptions): ActiveWindowState {
  const { from, to, schema, rows, serverNow, maxAge } = options;
  if (maxAge !== undefined && !(maxAge > 0))
    throw new RangeError(`maxAge is ${quote(maxAge)}. Give a number of milliseconds above 0.`);
  const config = useStable({ from, to, schema, timeZone: useDefault('timeZone', options.timeZone) });
  const [clock, setClock] = useState(() => Date.now());
  const isLive = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );

  const until = useMemo(
    () => nextUpdate({ ...config, now: clock, rows, maxAge }),
    [rows, config, clock, maxAge],
  );
  // Before paint, since new rows may have a boundary that has already passed.
  useBeforePaint(() => watchClock(clock, until, setClock), [clock, until]);

  const now = isLive ? clock : serverNow === undefined ? undefined : +serverNow;
  return useMemo(
    () => ({ now, spec: now === undefined ? closedWindow(config) : activeWindow({ ...config, now }) }),
    [config, now],
  );
}
