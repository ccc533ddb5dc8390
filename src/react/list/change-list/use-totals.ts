import { useQuery } from '@tanstack/react-query';
import { useDeferredValue, useMemo } from 'react';
import { tally } from '../../../core/backends/evaluate/tally.js';
import { sameData } from '../../../core/base/data/same-data.js';
import { orError } from '../../../core/base/data/to-error.js';
import type { Total } from '../../../core/list/table/totals.js';
import { HttpError } from '../../../core/server/http/errors.js';
import { checkAsk } from '../../../core/spec/tally/check.js';
import type { TallyGroup } from '../../../core/spec/tally/types.js';
import { useCacheEra, useClient } from '../../server/use-client.js';
import { keyOf, READ } from '../../server/use-resource-queries.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ChangeListState } from './use-change-list.js';
import type { ListSchema } from './use-list-schema.js';
import { useWarnings } from './use-warnings.js';

export interface Totals {
  /** One for each total that was asked for. Undefined until they first come, and after a failure. */
  values: TallyGroup['totals'] | undefined;
  /** Whether `values` are still those of the rows from before. */
  isStale: boolean;
  hasFailed: boolean;
  retry: (() => void) | undefined;
}

const NO_TALLIES =
  "ChangeList shows no totals, since its server has no tallies. Name the columns in the server's tally option.";

const hasNoRoute = (error: unknown): boolean =>
  error instanceof HttpError && [404, 405].includes(error.status);

/** The totals of all the rows that match. Undefined where there are none to show. */
export function useTotals<Row extends object>(
  given: readonly Total[],
  { schema, timeZone, matches, settled, isLoading }: ChangeListState<Row>,
  { resource, description }: ListSchema<Row>,
): Totals | undefined {
  const totals = useStable(given);
  const isWanted = totals.length > 0 && schema !== undefined;
  // A server's schema may lack a column, which must not blank the page.
  const checked = useMemo(
    () => schema && orError(() => checkAsk({ by: [], totals }, { schema })),
    [totals, schema],
  );
  const mistake = checked instanceof Error ? checked : undefined;

  const rows = useDeferredValue(matches);
  const local = useMemo(
    () =>
      isWanted && rows
        ? orError(() => tally(rows, { by: [], totals }, { schema, timeZone })[0]!.totals)
        : undefined,
    [isWanted, rows, totals, schema, timeZone],
  );

  const canAsk = Boolean(resource?.tally) && (!description || description.tally !== undefined);
  const { filter, search, timeZone: sentZone } = settled?.query ?? {};
  // Totals of another user's rows, or under other locked rules, never stand in.
  const whose = [resource && keyOf(resource), useCacheEra(), settled?.locked, totals];
  const remote = useQuery<TallyGroup['totals']>(
    {
      ...READ,
      queryKey: [...keyOf(resource ?? { key: '' }), 'totals', whose, { filter, search, timeZone: sentZone }],
      async queryFn({ signal }) {
        const asks = [{ filter, by: [], totals }];
        const [answer] = await resource!.tally!({ asks, search, timeZone: sentZone }, { signal });
        return answer!.groups[0]!.totals;
      },
      enabled: isWanted && !mistake && canAsk && settled?.query !== undefined,
      placeholderData: (old, before) => (sameData(before?.queryKey.at(-2), whose) ? old : undefined),
      throwOnError: false,
    },
    useClient(),
  );

  const isMissing = resource !== undefined && (!canAsk || hasNoRoute(remote.error));
  const failure = mistake ?? (local instanceof Error ? local : remote.error);
  useWarnings([
    isWanted && isMissing ? NO_TALLIES : undefined,
    failure && !isMissing ? `ChangeList has no totals. ${failure.message}` : undefined,
  ]);
  if (!isWanted || isMissing) return undefined;
  return {
    values: failure ? undefined : resource ? remote.data : (local as Totals['values']),
    isStale: resource
      ? remote.isPlaceholderData || settled?.isCurrent === false
      : isLoading || rows !== matches,
    hasFailed: Boolean(failure),
    retry: resource && !mistake ? () => void remote.refetch() : undefined,
  };
}
