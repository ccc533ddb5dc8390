import { useMemo, useState } from 'react';
import { fieldText } from '../../../core/backends/describe/expression-words.js';
import {
  resolveFacet,
  type Facet,
  type FacetField,
  type FacetKind,
} from '../../../core/filter/facets/facet.js';
import { joinFilter, splitFilter, writeOwn, type Split } from '../../../core/filter/facets/own-rules.js';
import type { Spellings } from '../../../core/filter/facets/conditions.js';
import type { Checked } from '../../../core/spec/check/check-tree.js';
import type { Clause } from '../../../core/spec/check/clause.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import type { Tallies } from '../../server/tallies/use-tallies.js';
import type { FacetList } from './use-facet-list.js';

/** What every kind of facet has. */
export interface FacetState {
  label: string;
  /** `unavailable` where the server cannot count by this field. */
  status: Tallies['status'];
  /** Whether the counts are still those from before the last change. */
  isStale: boolean;
  /** Whether the filter has a rule of this facet's. */
  isActive: boolean;
  /** Whether the filter has a rule on the field that the facet cannot show. It then counts the whole filter's rows. */
  isIntricate: boolean;
  /** Whether it changes nothing: it is intricate, the filter is unusable, or the list is disabled. */
  isDisabled: boolean;
  /** Whether a limit left some groups out. */
  isPartial: boolean;
  error: Error | undefined;
  /** Undefined where trying again cannot help. */
  retry: (() => void) | undefined;
  /** Why the last choice was not made. */
  refusal: string | undefined;
  clear(): void;
}

interface Reading<Selection> {
  split: Split;
  /** Undefined where the facet cannot show its rules. */
  selection: Selection | undefined;
  /** What the facet's counts keep to. */
  others: Spec;
}

interface FacetBase<Selection> {
  facet: Facet;
  /** Of the filter on screen. */
  selection: Selection | undefined;
  counted: Reading<Selection> | undefined;
  canWrite(spellings: Spellings): boolean;
  write(spellings: Spellings): void;
  stateOf(tallies: Tallies): FacetState;
}

const NO_WORDS = {};

type Read<Selection> = (own: readonly Clause[]) => Selection | undefined;

function useReading<Selection>(
  filter: Checked | undefined,
  facet: Facet,
  read: Read<Selection>,
): Reading<Selection> | undefined {
  return useMemo(() => {
    if (!filter) return undefined;
    const split = splitFilter(filter.clause, facet);
    const selection = split.own && read(split.own);
    return { split, selection, others: selection ? joinFilter(split, []) : filter.spec };
  }, [filter, facet, read]);
}

/** Reads a facet's own rules from the filter, and writes new ones into it. */
export function useFacet<Selection>(
  list: FacetList,
  field: string | FacetField,
  kind: FacetKind,
  read: Read<Selection>,
): FacetBase<Selection> {
  const { path, label } = typeof field === 'string' ? { path: field, label: undefined } : field;
  const { options, messages } = list;
  const facet = useMemo(() => resolveFacet({ path, kind }, options.schema), [path, kind, options]);
  const words = useRuleWords(NO_WORDS);
  const current = useReading(list.current, facet, read);
  const counted = useReading(list.counted, facet, read);
  const [refused, setRefused] = useState<{ filter: Checked | undefined; why: string }>();
  const isDisabled = list.isDisabled || !current?.selection;

  const conditionsFor = (spellings: Spellings): readonly Spec[] | undefined =>
    isDisabled ? undefined : writeOwn(current.split, facet, spellings, options);

  function put(conditions: readonly Spec[] | undefined): void {
    if (isDisabled) return;
    const why = conditions ? list.commit(joinFilter(current.split, conditions)) : messages.notAllowed;
    setRefused(
      why ? { filter: list.current, why: typeof why === 'string' ? why : messages.error(why) } : undefined,
    );
  }

  return {
    facet,
    selection: current?.selection,
    counted,
    canWrite: (spellings) => conditionsFor(spellings) !== undefined,
    write: (spellings) => put(conditionsFor(spellings)),
    stateOf: (tallies) => ({
      label: label ?? fieldText(facet.target, words),
      status: tallies.status,
      isStale: tallies.status === 'ready' && (tallies.isStale || list.isBehind),
      isActive: Boolean(current?.selection && current.split.places.length),
      isIntricate: current !== undefined && !current.selection,
      isDisabled,
      isPartial: tallies.status === 'ready' && tallies.answers[0]!.more,
      error: tallies.status === 'failed' ? tallies.error : undefined,
      retry: tallies.status === 'failed' ? tallies.retry : undefined,
      refusal: refused?.filter === list.current ? refused?.why : undefined,
      clear: () => put([]),
    }),
  };
}
