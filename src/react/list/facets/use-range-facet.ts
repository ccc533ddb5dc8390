import { useMemo } from 'react';
import { createFormatter } from '../../../core/backends/describe/format.js';
import type { FacetField } from '../../../core/filter/facets/facet.js';
import {
  barWidth,
  boundsIn,
  histogram,
  overlaps,
  rangeSpellings,
  type Bar,
  type Bound,
  type Bounds,
} from '../../../core/filter/facets/range.js';
import { crossesToMany, fullPathOf, type Target } from '../../../core/spec/schema/path.js';
import { useTallies } from '../../server/tallies/use-tallies.js';
import type { FacetList } from './use-facet-list.js';
import { useFacet, type FacetState } from './use-facet.js';

export interface FacetBar extends Bar {
  label: string;
  /** Whether the chosen range takes in any of it. */
  isChosen: boolean;
}

export interface RangeFacetState extends FacetState {
  /** At most 20, of one width, from the lowest value to the highest. */
  bars: readonly FacetBar[];
  /** How many rows have no value, and so are in no bar. */
  withoutValue: number;
  bounds: Bounds;
  setBounds(bounds: Bounds): void;
  /** Writes a bound as the field's values are shown. */
  format(bound: Bound): string;
  /** @internal */
  target: Target;
}

const UNBOUNDED: Bounds = {};

/** A histogram of a number, and the range that the filter keeps to. */
export function useRangeFacet(list: FacetList, field: string | FacetField): RangeFacetState {
  const { source, locale, timeZone, messages } = list;
  const {
    facet,
    selection: bounds = UNBOUNDED,
    counted,
    write,
    stateOf,
  } = useFacet(list, field, 'range', boundsIn);
  const { target } = facet;
  const path = fullPathOf(target);
  const ask = counted && { filters: [counted.others], by: [{ path, bands: 'auto' as const }] };
  const tallies = useTallies(source, ask && [ask]);
  const fine = tallies.status === 'ready' ? tallies.answers[0] : undefined;
  // A server with a low limit on groups has left out the highest.
  const end = useTallies(source, ask && fine?.more ? [{ ...ask, order: '-key', limit: 1 }] : undefined);
  const last = end.status === 'ready' ? end.answers[0]!.groups : undefined;
  const isCut = fine?.more === true;
  const width = useMemo(
    () => (fine && (last || !isCut) ? barWidth([...fine.groups, ...(last ?? [])]) : undefined),
    [fine, last, isCut],
  );
  // Through a to-many relation a row may be in several fine bands of one bar, so there too the bars are counted anew.
  const isRecounted = width !== undefined && (isCut || crossesToMany(target.steps));
  const again = useTallies(
    source,
    counted && isRecounted ? [{ filters: [counted.others], by: [{ path, bands: width }] }] : undefined,
  );
  const shown = isRecounted ? again : isCut ? end : tallies;
  const groups = shown.status === 'ready' ? shown.answers[0]!.groups : undefined;
  const bars = useMemo(() => (groups ? histogram(groups, width, target) : []), [groups, width, target]);

  const formatValue = useMemo(
    () => createFormatter(target, { locale, timeZone, yes: '', no: '' }, 'argument'),
    [target, locale, timeZone],
  );
  const format = ({ value }: Bound): string => formatValue(value);
  const state = stateOf(shown);
  return {
    ...state,
    isStale: state.isStale || stateOf(tallies).isStale,
    bars: bars.map((bar) => ({
      ...bar,
      label:
        bar.min.value === bar.max.value
          ? format(bar.min)
          : messages.between(format(bar.min), format(bar.max), bar.max.isOpen),
      isChosen: state.isActive && overlaps(bar, bounds),
    })),
    withoutValue: groups?.find(({ keys }) => keys[0] === null)?.count ?? 0,
    bounds,
    setBounds: (next) => write(rangeSpellings(target, next)),
    format,
    target,
  };
}
