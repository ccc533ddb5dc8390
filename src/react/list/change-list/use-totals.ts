import { useMemo } from 'react';
import { orError } from '../../../core/base/data/to-error.js';
import type { Total } from '../../../core/list/table/totals.js';
import { checkAsk } from '../../../core/spec/tally/check.js';
import type { TallyGroup } from '../../../core/spec/tally/types.js';
import { useTallies } from '../../server/tallies/use-tallies.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ListTallies } from './use-list-tallies.js';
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
  "ChangeList shows no totals, since its server has no tallies of them. Name the columns in the server's tally option.";

/** The totals of all the rows that match. Undefined where there are none to show. */
export function useTotals(
  given: readonly Total[],
  { source, filter, isBehind }: ListTallies,
): Totals | undefined {
  const totals = useStable(given);
  const options = source?.options;
  // A server's schema may lack a column, which must not blank the page.
  const checked = useMemo(
    () => options && orError(() => checkAsk({ by: [], totals }, options)),
    [totals, options],
  );
  const mistake = checked instanceof Error ? checked : undefined;
  const isWanted = totals.length > 0;
  const asks = isWanted && filter && !mistake ? [{ filters: [filter], by: [], totals }] : undefined;
  const found = useTallies(source, asks);

  const isMissing = found.status === 'unavailable';
  const failure = mistake ?? (found.status === 'failed' ? found.error : undefined);
  useWarnings([
    isWanted && isMissing ? NO_TALLIES : undefined,
    failure && `ChangeList has no totals. ${failure.message}`,
  ]);
  if (!isWanted || isMissing) return undefined;
  return {
    values: found.status === 'ready' ? found.answers[0]!.groups[0]!.totals : undefined,
    isStale: isBehind || (found.status === 'ready' && found.isStale),
    hasFailed: failure !== undefined,
    retry: found.status === 'failed' ? found.retry : undefined,
  };
}
