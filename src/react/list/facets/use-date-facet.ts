import { useMemo } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import {
  ALL_DATES,
  keysBelow,
  listedStep,
  partsOf,
  stepIn,
  stepNamer,
  stepSpellings,
  trailTo,
  type DateStep,
} from '../../../core/filter/facets/dates.js';
import type { FacetField } from '../../../core/filter/facets/facet.js';
import { ownFilter } from '../../../core/filter/facets/own-rules.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { crossesToMany } from '../../../core/spec/schema/path.js';
import { useTallies, type Tallies } from '../../server/tallies/use-tallies.js';
import type { FacetList } from './use-facet-list.js';
import { useFacet, type FacetState } from './use-facet.js';

export interface FacetPeriod {
  id: string;
  label: string;
  /** Whether it is the period that the filter keeps to. */
  isChosen: boolean;
  choose(): void;
}

export interface DateFacetState extends FacetState {
  /** From all dates down to the period whose parts are listed. */
  trail: readonly FacetPeriod[];
  /** Its decades, years, months or days that have rows. */
  periods: readonly (FacetPeriod & { count: number })[];
}

const LOADING: Tallies = { status: 'loading' };

/** A drill-down through years, months and days. */
export function useDateFacet(list: FacetList, field: string | FacetField): DateFacetState {
  const { source, locale, messages, options } = list;
  const { facet, selection = ALL_DATES, counted, write, stateOf } = useFacet(list, field, 'date', stepIn);
  const { target } = facet;
  const listed = listedStep(selection);
  const asked = listedStep(counted?.selection ?? ALL_DATES);
  // Years are all fetched at once, so a decade needs no ask of its own.
  const within: Spec =
    asked.unit === 'decade' ? [] : (ownFilter(facet, stepSpellings(target, asked), options) ?? []);
  const found = useTallies(
    source,
    counted && [{ filters: [counted.others, within], by: keysBelow(asked, target) }],
  );

  const isAtLevel = sameData(keysBelow(listed, target), keysBelow(asked, target));
  const parts =
    found.status === 'ready' && isAtLevel
      ? partsOf(listed, found.answers[0]!.groups, !crossesToMany(target.steps))
      : [];
  // Old counts of another period say nothing of this one.
  const isOutOfDate =
    found.status === 'ready' && !parts.length && (found.isStale || !sameData(listed, asked));

  const nameOf = useMemo(() => stepNamer(locale), [locale]);
  function toPeriod(step: DateStep): FacetPeriod {
    const { unit, numbers } = step;
    const isChosen = sameData(step, selection);
    return {
      id: [unit, ...numbers].join(' '),
      label: unit === 'all' ? messages.allDates : unit === 'none' ? messages.noValue : nameOf(step),
      isChosen,
      // Choosing a day again goes back to its month.
      choose: () => write(stepSpellings(target, isChosen ? listed : step)),
    };
  }
  return {
    ...stateOf(isOutOfDate ? LOADING : found),
    trail: trailTo(listed).map(toPeriod),
    periods: parts.map(({ step, count }) => ({ ...toPeriod(step), count })),
  };
}
