import { useMemo } from 'react';
import { countOnes } from '../../../core/backends/columns/bitmap.js';
import type { RowSet } from '../../../core/backends/columns/row-table.js';
import { narrow } from '../../../core/backends/columns/select.js';
import type { CompileOptions } from '../../../core/backends/evaluate/compile.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import { quote } from '../../../core/base/text/quote.js';
import { createCounter, type Counter, type CountFunction } from '../../../core/filter/insight/counter.js';
import { withLocked } from '../../../core/server/resource/locked-request.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useRowTable } from '../../shared/primitives/use-row-table.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface CountOptions {
  /** Every row, unfiltered, to count in the browser. Other rows are counted afresh. */
  rows?: readonly object[];
  /** In place of `rows`: those of a list, whose columns are then shared. @internal */
  rowSet?: RowSet | undefined;
  /** In place of `rows`: counts on a server. Its specs have no relative dates, and hold any locked rules. It may be written inline. */
  count?: CountFunction;
  /** Whatever else `count` depends on, such as a search or a version of the data. A change forgets every count. */
  countKey?: unknown;
  /** For how many ms a spec must stay before it is counted. @default 250 with `count`, 0 with `rows` */
  debounce?: number;
  /** The most calls of `count` at a time. @default 4 */
  concurrency?: number;
}

/** The rows to count in the browser, if there are any. @internal */
export function useCountedRows(
  { rows, rowSet, count }: CountOptions,
  builder: { schema: Schema; spec: unknown } | undefined,
): RowSet | undefined {
  if (rows && count) throw new TypeError('Both rows and count were given. Give one of them.');
  if (rows && !Array.isArray(rows))
    throw new TypeError(`rows is ${quote(rows)}. Give an array of every row, or give count.`);
  const table = useRowTable(rows, useStable(builder?.schema), { occasion: builder?.spec, onlyCounts: true });
  return table?.all ?? rowSet;
}

export function useCounter(
  options: CountOptions,
  rows: RowSet | undefined,
  compiling: CompileOptions,
  locked: Spec | undefined,
  allowQuantifiers: boolean,
): Counter | undefined {
  const { count, debounce = count ? 250 : 0, concurrency = 4 } = options;
  const latest = useLatest(count);
  const setup = useStable({
    isRemote: Boolean(count),
    key: options.countKey,
    compiling,
    locked,
    allowQuantifiers,
  });

  return useMemo(() => {
    const { compiling, locked, allowQuantifiers } = setup;
    const whole = (spec: Spec): Spec =>
      locked
        ? withLocked(resolveRelative(locked, compiling), spec, { ...compiling, allowQuantifiers })
        : spec;
    if (setup.isRemote)
      return createCounter(async (spec, call) => latest.current!(whole(spec), call), {
        debounce,
        concurrency,
      });
    const countRows: CountFunction = async (spec, { signal }) =>
      countOnes((await inSlices(narrow(rows!, whole(spec), compiling), signal)).members);
    // One at a time, or the slices of several would follow one another in the same frame.
    return rows && createCounter(countRows, { debounce, concurrency: 1 });
  }, [setup, rows, latest, debounce, concurrency]);
}
