import { useMemo } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import { removals } from '../../../core/filter/insight/questions.js';
import { useCounts, type Counting } from './use-counts.js';

/** A rule or group of a filter that selects nothing, and how many rows there would be without it. */
export interface Culprit {
  node: FilterNode;
  count: number;
}

function useRemovals(counting: Counting | undefined, kind: FilterNode['kind']): Culprit[] | undefined {
  const tried = useMemo(() => (counting ? removals(counting.root, kind) : []), [counting, kind]);
  const counts = useCounts(
    counting,
    tried.map(({ spec }) => spec),
  );
  return useMemo(() => {
    if (!counting || counts.some(({ status }) => status === 'counting')) return undefined;
    return tried
      .map(({ node }, i) => ({ node, count: counts[i]!.value ?? 0 }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  }, [counting, tried, counts]);
}

/** Undefined until they are known. Groups are tried only where no single rule would do. */
export function useCulprits(counting: Counting | undefined): readonly Culprit[] | undefined {
  const rules = useRemovals(counting, 'rule');
  const groups = useRemovals(rules?.length === 0 ? counting : undefined, 'group');
  return rules?.length ? rules : groups;
}
