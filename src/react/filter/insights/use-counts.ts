import { useMemo, useSyncExternalStore } from 'react';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';
import { COUNTING, type Count, type Counter } from '../../../core/filter/insight/counter.js';
import type { NowOptions } from '../../../core/spec/format/period.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import { neverChanges } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';

/** What every count of a filter needs. It changes as the filter is edited, and not as counts arrive. */
export interface Counting {
  counter: Counter;
  root: FilterGroup;
  /** By node id. */
  specs: ReadonlyMap<string, Spec>;
  clock: NowOptions;
}

/** The count of each spec, asked for while the component shows it. */
export function useCounts(counting: Counting | undefined, specs: readonly Spec[]): readonly Count[] {
  const counter = counting?.counter;
  const keys = useStable(
    counting ? specs.map((spec) => JSON.stringify(resolveRelative(spec, counting.clock))) : [],
  );
  const [watched, unknown] = useMemo(() => {
    const counts = keys.map(() => COUNTING);
    return [counter?.watch(keys), () => counts] as const;
  }, [counter, keys]);
  return useSyncExternalStore(watched?.subscribe ?? neverChanges, watched?.read ?? unknown, unknown);
}

export const useCount = (counting: Counting | undefined, spec: Spec | undefined): Count | undefined =>
  useCounts(counting, spec === undefined ? [] : [spec])[0];
