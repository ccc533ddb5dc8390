import { useDeferredValue, useMemo, useState } from 'react';
import type { Spec } from '../../../core/spec/format/types.js';
import { useTallySource, type KeyedSource } from '../../server/tallies/use-tally-source.js';
import type { ChangeListState } from './use-change-list.js';
import type { ListSchema } from './use-list-schema.js';

/** What the parts of a list count by. */
export interface ListTallies {
  /** It applies the locked rules and the search. */
  source: KeyedSource | undefined | null;
  /** The reader's filter, as the page was last asked for it. Undefined while the list's state cannot be used. */
  filter: Spec | undefined;
  /** Whether the reader has changed the filter or the search since. */
  isBehind: boolean;
}

const EVERY_ROW: Spec = [];

/** The counts change when the page does, so that all of a screen's asks go in one request. */
export function useListTallies<Row extends object>(
  list: ChangeListState<Row>,
  { resource, description }: ListSchema<Row>,
): ListTallies {
  const { schema, timeZone, allowRegex, allowExpressions, settled, state, problem, locked } = list;
  const searched = list.inMemory?.searched?.set;
  const options = useMemo(
    () => schema && { schema, timeZone, allowRegex, allowExpressions },
    [schema, timeZone, allowRegex, allowExpressions],
  );
  const isUsable = resource ? settled?.query !== undefined : searched !== undefined;
  const current = isUsable && !problem ? (state.filter ?? EVERY_ROW) : undefined;

  const [sent, setSent] = useState(current);
  const isSent = settled?.isCurrent ?? true;
  if (isSent && sent !== current) setSent(current);
  // In memory, the rows are drawn first. Those of other locked rules never stay.
  const now = useMemo(() => ({ searched, current, locked }), [searched, current, locked]);
  const deferred = useDeferredValue(now);
  const shown = deferred.locked === locked ? deferred : now;

  const source = useTallySource({
    rows: shown.searched,
    resource,
    description,
    search: settled?.query?.search,
    sentZone: settled?.query?.timeZone,
    locked,
    options,
  });
  const filter = current && (resource ? (isSent ? current : sent) : shown.current);
  const isBehind = resource ? !isSent : shown !== now || list.isLoading;
  return useMemo(() => ({ source, filter, isBehind }), [source, filter, isBehind]);
}
