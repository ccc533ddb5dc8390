import { useState } from 'react';
import { orError } from '../../../core/base/data/to-error.js';
import { quote } from '../../../core/base/text/quote.js';
import type { Total } from '../../../core/list/table/totals.js';
import { HttpError } from '../../../core/server/http/errors.js';
import type { TallySource } from '../../../core/server/tallies/source.js';
import { findTarget, pathOf, rootOf } from '../../../core/spec/schema/path.js';
import { checkAsk } from '../../../core/spec/tally/check.js';
import type { TallyGroup } from '../../../core/spec/tally/types.js';
import { useTallies } from '../../server/tallies/use-tallies.js';
import type { ListTallies } from './use-list-tallies.js';
import { useWarnings } from './use-warnings.js';

export type TotalResult =
  { status: 'loading' | 'unavailable' } | { status: 'ready'; value: TallyGroup['totals'][number] };

export interface Totals {
  resultOf(total: Total): TotalResult;
  /** Whether they are loading, or still those of the rows from before. */
  isBusy: boolean;
  /** Set after a failure that trying again may mend. */
  retry: (() => void) | undefined;
}

const NO_TALLIES =
  "ChangeList shows no totals, since its server has no tallies. Name the columns in the server's tally option.";

/** Why a total cannot be asked for. `refused` holds the paths that the server has said no to. */
function faultIn(total: Total, source: TallySource, refused: readonly unknown[]): string | undefined {
  const ask = { by: [], totals: [total] };
  const checked = orError(() => checkAsk(ask, source.options));
  if (checked instanceof Error) return checked.message;
  const { steps } = findTarget(rootOf(source.options.schema), total[1])!;
  const isOffered = source.offers(ask) && !refused.includes(pathOf(steps));
  return isOffered ? undefined : "Name it among the totals of the server's tally option.";
}

/** The totals of all the rows that match. One that cannot be had leaves the others. Undefined where there are none to show. */
export function useTotals(
  wanted: readonly Total[],
  { source, filter, isBehind }: ListTallies,
): Totals | undefined {
  const whose = JSON.stringify(source?.whose);
  const [heard, setHeard] = useState({ whose, paths: [] as unknown[] });
  const refused = heard.whose === whose ? heard.paths : [];
  const faults = wanted.map((total) => source && faultIn(total, source, refused));
  const totals = wanted.filter((_, index) => !faults[index]);
  const found = useTallies(
    source,
    totals.length && filter ? [{ filters: [filter], by: [], totals }] : undefined,
  );

  // A server that was not asked to describe itself names a path that it does not total only as it refuses it.
  const cause = found.status === 'unavailable' ? found.error?.cause : undefined;
  const path = cause instanceof HttpError ? (cause.params as { path?: unknown }).path : undefined;
  if (path !== undefined && !refused.includes(path)) setHeard({ whose, paths: [...refused, path] });

  const isMissing = found.status === 'unavailable' && path === undefined;
  useWarnings([
    wanted.length && isMissing ? NO_TALLIES : undefined,
    found.status === 'failed' ? `ChangeList has no totals. ${found.error.message}` : undefined,
    ...faults.map((fault, index) =>
      fault ? `ChangeList has no total of ${quote(wanted[index]![1])}. ${fault}` : undefined,
    ),
  ]);
  if (!wanted.length || isMissing) return undefined;
  return {
    resultOf(total) {
      const index = totals.indexOf(total);
      if (index < 0 || found.status === 'failed') return { status: 'unavailable' };
      if (found.status !== 'ready') return { status: 'loading' };
      return { status: 'ready', value: found.answers[0]!.groups[0]!.totals[index]! };
    },
    isBusy:
      totals.length > 0 &&
      (isBehind || found.status === 'loading' || (found.status === 'ready' && found.isStale)),
    retry: found.status === 'failed' ? found.retry : undefined,
  };
}
