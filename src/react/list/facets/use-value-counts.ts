import { useMemo } from 'react';
import type { Facet } from '../../../core/filter/facets/facet.js';
import {
  countedValues,
  isCycle,
  namingField,
  type CountedValue,
} from '../../../core/filter/facets/values.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { fullPathOf } from '../../../core/spec/schema/path.js';
import { useTallies, type Tallies } from '../../server/tallies/use-tallies.js';
import type { FacetList } from './use-facet-list.js';

// Enough to search in the browser. Past these, a search is a new ask.
const MOST_FROM_SERVER = 200;
const MOST_IN_MEMORY = 5_000;

export interface ValueCounts {
  tallies: Tallies;
  /** Undefined until they have come. */
  values: readonly CountedValue[] | undefined;
  hasMore: boolean;
}

/** The values of the rows that all of `filters` select, the most frequent first, or months and the like in their order. */
export function useValueCounts(
  list: FacetList,
  { target }: Facet,
  filters: readonly Spec[] | undefined,
): ValueCounts {
  const { source, timeZone } = list;
  const naming = useMemo(() => namingField(target), [target]);
  const bare = filters && {
    filters,
    by: [fullPathOf(target)],
    order: isCycle(target) ? ('key' as const) : ('-count' as const),
    limit: source?.isRemote ? MOST_FROM_SERVER : MOST_IN_MEMORY,
  };
  const named = useTallies(source, bare && naming && [{ ...bare, by: [...bare.by, fullPathOf(naming)] }]);
  // A server may group by the relation alone, and rows in memory may hold only its key.
  const isBare =
    !naming || named.status === 'unavailable' || (named.status === 'failed' && !source?.isRemote);
  const unnamed = useTallies(source, bare && isBare ? [bare] : undefined);

  const tallies = isBare ? unnamed : named;
  const answer = tallies.status === 'ready' ? tallies.answers[0] : undefined;
  const values = useMemo(
    () => answer && countedValues(answer.groups, target, timeZone),
    [answer, target, timeZone],
  );
  return { tallies, values, hasMore: answer?.more ?? false };
}
