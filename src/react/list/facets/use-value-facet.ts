import { useState } from 'react';
import type { FacetField } from '../../../core/filter/facets/facet.js';
import {
  isCycle,
  labelMatcher,
  searchRule,
  tickedIn,
  tickSpellings,
  valueId,
  type FacetValue,
} from '../../../core/filter/facets/values.js';
import { usePaused } from '../../shared/primitives/use-paused.js';
import { TYPING_MS } from '../change-list/use-list-state.js';
import type { FacetList } from './use-facet-list.js';
import { useFacet, type FacetState } from './use-facet.js';
import { useMissingValues, type ListedValue } from './use-missing-values.js';
import { useValueCounts } from './use-value-counts.js';
import { useValueLabels } from './use-value-labels.js';

export interface FacetOption {
  id: string;
  /** Null stands for the rows that have no value. */
  value: FacetValue;
  label: string;
  /** Undefined for a ticked value until it is known. */
  count: number | undefined;
  isTicked: boolean;
  isDisabled: boolean;
  toggle(): void;
}

export interface ValueFacetState extends FacetState {
  /** The first few, every one that is ticked, and last the rows with no value. */
  options: readonly FacetOption[];
  /** Whether there are enough values for a search box. */
  isSearchable: boolean;
  query: string;
  /** How many of the fetched values match it. */
  matchCount: number;
  setQuery(query: string): void;
  /** Each is undefined where it would change nothing. */
  showMore: (() => void) | undefined;
  showFewer: (() => void) | undefined;
}

const FIRST = 6;
const SEARCHABLE = 15;
const STEP = 25;

/** A field's values, each with how many rows the rest of the filter leaves it. */
export function useValueFacet(list: FacetList, field: string | FacetField): ValueFacetState {
  const { locale, timeZone, options } = list;
  const {
    facet,
    selection = [],
    counted,
    canWrite,
    write,
    stateOf,
  } = useFacet(list, field, 'values', tickedIn);
  const { target } = facet;
  const idOf = (value: FacetValue): string => valueId(target, value, timeZone);
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(FIRST);

  const top = useValueCounts(list, facet, counted && [counted.others]);
  const typed = query.trim();
  const text = usePaused(typed, top.hasMore ? TYPING_MS : 0);
  const search = top.hasMore && typed && text ? searchRule(target, text, options, locale) : undefined;
  const found = useValueCounts(list, facet, counted && search ? [counted.others, search] : undefined);
  const missing = useMissingValues(list, facet, top, selection, counted?.others);

  const from = search && found.tallies.status !== 'loading' ? found : top;
  const listed = [...(from.values ?? []), ...(from === top ? missing : [])];
  const all = listed.sort((a, b) => Number(a.value === null) - Number(b.value === null));
  const labelOf = useValueLabels(list, target, all);
  // A search for rows also brings the other values that those rows have.
  const matches = labelMatcher(typed);
  const matching = typed ? all.filter((each) => matches(labelOf(each))) : all;
  const tickedIds = new Set(selection.map(idOf));

  // One value is written as any other is, so the schema is asked once.
  const sample = matching.find(({ value }) => value !== null)?.value;
  const canTick = (value: FacetValue): boolean => canWrite(tickSpellings(target, [value]));
  const allowed = { value: sample !== undefined && canTick(sample), none: canTick(null) };
  const state = stateOf(from.tallies);

  function toOption(each: ListedValue): FacetOption {
    const { id, value, count } = each;
    const isTicked = tickedIds.has(id);
    const next = isTicked ? selection.filter((other) => idOf(other) !== id) : [...selection, value];
    return {
      id,
      value,
      label: labelOf(each),
      count,
      isTicked,
      isDisabled: state.isDisabled || !(isTicked || allowed[value === null ? 'none' : 'value']),
      toggle: () => write(tickSpellings(target, next)),
    };
  }

  // A button that showed only one more would take the room of that one.
  const size = matching.filter(({ value }) => value !== null).length;
  const isCut = size > limit + 1 && !isCycle(target);
  const isSearching =
    typed !== '' && top.hasMore && (text !== typed || (search !== undefined && from === top));
  return {
    ...state,
    isStale: state.isStale || isSearching,
    options: matching
      .filter(({ id, value }, index) => !isCut || index < limit || value === null || tickedIds.has(id))
      .map(toOption),
    isSearchable: query !== '' || top.hasMore || (top.values?.length ?? 0) > SEARCHABLE,
    query,
    matchCount: matching.length,
    setQuery,
    showMore: isCut ? () => setLimit(limit + STEP) : undefined,
    showFewer: limit > FIRST && size > FIRST + 1 ? () => setLimit(FIRST) : undefined,
  };
}
