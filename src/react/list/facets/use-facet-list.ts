import { useMemo } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { adoptSpec } from '../../../core/filter/builder/adopt.js';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import type { FacetOptions } from '../../../core/filter/facets/own-rules.js';
import type { Checked } from '../../../core/spec/check/check-tree.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { KeyedSource } from '../../server/tallies/use-tally-source.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ListTallies } from '../change-list/use-list-tallies.js';
import { facetsMessages, type FacetsMessages } from './messages.js';
import { useSentFilter } from './use-sent-filter.js';

/** What the facets of one list share. Give it to `useValueFacet`, `useRangeFacet` or `useDateFacet`. */
export interface FacetList {
  /** Whether the filter is invalid. Nothing is counted or changed meanwhile. */
  isUnusable: boolean;
  locale: string;
  timeZone: string;
  messages: FacetsMessages;
  /** @internal */
  options: FacetOptions;
  /** @internal */
  source: KeyedSource | undefined | null;
  /** The filter on screen. @internal */
  current: Checked | undefined;
  /** The filter that is counted, which follows the one on screen. @internal */
  counted: Checked | undefined;
  /** @internal */
  isBehind: boolean;
  /** @internal */
  isDisabled: boolean;
  /** Returns why the app will not have the filter, if it says. @internal */
  commit(filter: Spec): string | Error | undefined;
}

interface FacetListOptions {
  tallies: ListTallies;
  /** Undefined where it cannot be used. */
  filter: Spec | undefined;
  /** The builder that edits the filter, if there is one. Its undo, limits and validators then apply. */
  store(): FilterStore | null | undefined;
  /** Called where there is none. */
  onChange(filter: Spec): void;
  /** Undefined until the schema is known. */
  options: FacetOptions | undefined;
  timeZone: string;
  locale: string | undefined;
  messages: Overrides<FacetsMessages> | undefined;
  isDisabled: boolean;
}

function useChecked(given: Spec | undefined, options: FacetOptions | undefined): Checked | undefined {
  const spec = useStable(given);
  return useMemo(() => {
    const checked = spec === undefined || !options ? undefined : attempt(() => checkSpec(spec, options));
    return checked instanceof SpecError ? undefined : checked;
  }, [spec, options]);
}

export function useFacetList(given: FacetListOptions): FacetList | undefined {
  const { tallies, timeZone, isDisabled } = given;
  const { source } = tallies;
  const [filter, send] = useSentFilter(given.filter);
  const isBehind = tallies.isBehind || filter !== given.filter;
  const options = useStable(given.options);
  const current = useChecked(filter, options);
  const counted = useChecked(tallies.filter, options);
  const locale = useLocale(given.locale);
  const messages = useMessages('facets', facetsMessages, given.messages);
  const latest = useLatest((next: Spec) => {
    const store = given.store();
    if (!store) given.onChange(next);
    const refusal = store ? adoptSpec(store, next) : undefined;
    if (!refusal) send(store ? store.getState().spec : next);
    return refusal;
  });
  return useMemo(
    () =>
      options && {
        isUnusable: !current,
        locale,
        timeZone,
        messages,
        options,
        source,
        current,
        counted: current && counted,
        isBehind,
        isDisabled,
        commit: (next) => latest.current(next),
      },
    [locale, timeZone, messages, options, source, current, counted, isBehind, isDisabled, latest],
  );
}
