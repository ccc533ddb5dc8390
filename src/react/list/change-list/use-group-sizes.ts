import { useEffect, useMemo, useState } from 'react';
import { eachInSlices } from '../../../core/base/data/in-slices.js';
import { orError } from '../../../core/base/data/to-error.js';
import { sizeCounter, type Grouper, type GroupSizes } from '../../../core/list/table/group-sizes.js';
import type { Spec } from '../../../core/spec/format/types.js';

const FEW = 5_000;

/**
 * The sizes of the groups of rows in memory. A long list is counted in slices, and the old sizes stay meanwhile, unless
 * other `locked` rules selected their rows. Null where a sectionizer throws on a row of another page.
 */
export function useGroupSizes<Row>(
  rows: readonly Row[] | undefined,
  groupers: readonly Grouper<Row>[],
  locked: Spec | undefined,
): { sizes: GroupSizes | undefined | null; isStale: boolean } {
  const now = useMemo(() => {
    if (!rows || rows.length > FEW) return undefined;
    const sizes: GroupSizes = new Map();
    return orError(() => rows.forEach(sizeCounter(groupers, rows, sizes))) ? null : sizes;
  }, [rows, groupers]);

  const [last, setLast] = useState<{
    rows: unknown;
    groupers: unknown;
    locked: unknown;
    sizes: GroupSizes | null;
  }>();
  useEffect(() => {
    if (!rows || rows.length <= FEW) return;
    const controller = new AbortController();
    const sizes: GroupSizes = new Map();
    function finish(counted: GroupSizes | null): void {
      if (!controller.signal.aborted) setLast({ rows, groupers, locked, sizes: counted });
    }
    eachInSlices(rows, sizeCounter(groupers, rows, sizes), controller.signal).then(
      () => finish(sizes),
      () => finish(null),
    );
    return () => controller.abort();
  }, [rows, groupers, locked]);

  if (now !== undefined) return { sizes: now, isStale: false };
  const kept = last?.groupers === groupers && last.locked === locked ? last : undefined;
  return { sizes: kept?.sizes, isStale: kept?.rows !== rows };
}
