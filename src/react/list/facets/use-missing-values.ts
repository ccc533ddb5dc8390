import { useMemo } from 'react';
import type { Facet } from '../../../core/filter/facets/facet.js';
import { ownFilter } from '../../../core/filter/facets/own-rules.js';
import { namingField, tickSpellings, valueId, type FacetValue } from '../../../core/filter/facets/values.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { FacetList } from './use-facet-list.js';
import { useValueCounts, type ValueCounts } from './use-value-counts.js';
import type { Nameable } from './use-value-labels.js';

export interface ListedValue extends Nameable {
  count: number | undefined;
}

/** The ticked values that `top` lacks, since they are too rare for it or the rest of the filter leaves them no rows. */
export function useMissingValues(
  list: FacetList,
  facet: Facet,
  top: ValueCounts,
  ticked: readonly FacetValue[],
  others: Spec | undefined,
): ListedValue[] {
  const { target } = facet;
  const listed = useMemo(() => top.values && new Set(top.values.map(({ id }) => id)), [top.values]);
  const byId = new Map(ticked.map((value) => [valueId(target, value, list.timeZone), value]));
  const missing = listed ? [...byId].filter(([id]) => !listed.has(id)) : [];
  const values = missing.map(([, value]) => value);
  const rule =
    others && values.length ? ownFilter(facet, tickSpellings(target, values), list.options) : undefined;
  const counts = useValueCounts(list, facet, rule && top.hasMore ? [others!, rule] : undefined);
  const names = useValueCounts(list, facet, rule && namingField(target) ? [rule] : undefined);

  const { tallies } = counts;
  const isWhole = !top.hasMore || (tallies.status === 'ready' && !tallies.isStale && !counts.hasMore);
  return missing.map(([id, value]) => ({
    id,
    value,
    name: names.values?.find((each) => each.id === id)?.name,
    count: counts.values?.find((each) => each.id === id)?.count ?? (isWhole ? 0 : undefined),
  }));
}
