import { useMemo, useSyncExternalStore } from 'react';
import { orError } from '../../core/base/data/to-error.js';
import type { Overrides } from '../../core/base/text/messages.js';
import type { SqlLog, SqlRequest } from '../../core/server/sql-log/collector.js';
import type { LoggedQuery } from '../../core/server/sql-log/queries.js';
import { summarizeQueries, type QuerySummary } from '../../core/server/sql-log/summarize.js';
import { neverChanges, useLocale, useMessages } from '../shared/defaults.js';
import { summaryMessages, type SqlSummaryMessages } from './summary-messages.js';
import { createWriter, type Writer } from './writer.js';

export interface UseSqlSummaryOptions {
  /** A log, such as Django's `connection.queries`. It is used in place of `log` where both are given. */
  queries?: readonly LoggedQuery[];
  /** A collector from `createSqlLog`. */
  log?: SqlLog;
  /** Nothing is read, collected or shown without it. @default false */
  enabled?: boolean;
  /** For writing numbers and times. @default the provider's, or the page's language */
  locale?: string;
  /** Replaces the words. */
  messages?: Overrides<SqlSummaryMessages>;
}

export interface SqlSummaryState {
  /** "58 queries, 11 ms", or why there is no summary. Empty unless enabled. */
  text: string;
  summary: QuerySummary | undefined;
  /** Why the log could not be fetched or read. */
  error: Error | undefined;
  /** The collector's history, oldest first. */
  requests: readonly SqlRequest[];
  /** The one of them that the summary is of. */
  request: SqlRequest | undefined;
}

const NO_REQUESTS: readonly SqlRequest[] = [];
const getNone = (): readonly SqlRequest[] => NO_REQUESTS;

/** A bad log is reported and not thrown: a debugging aid must not take the page down. */
function read(queries: readonly LoggedQuery[]): { summary?: QuerySummary; error?: Error } {
  const summary = orError(() => summarizeQueries(queries));
  return summary instanceof Error ? { error: summary } : { summary };
}

export function useSqlSource(
  { queries, log, enabled, locale: ownLocale, messages: ownMessages }: UseSqlSummaryOptions,
  requestId?: string,
): [SqlSummaryState, Writer] {
  const messages = useMessages('sqlSummary', summaryMessages, ownMessages);
  const locale = useLocale(ownLocale);
  const write = useMemo(() => createWriter(locale, messages), [locale, messages]);

  const watched = enabled && !queries ? log : undefined;
  const requests = useSyncExternalStore(
    watched?.subscribe ?? neverChanges,
    watched?.getRequests ?? getNone,
    getNone,
  );
  // The last log stays until the next has arrived, so that nothing flickers.
  const request =
    requests.find(({ id }) => id === requestId) ??
    requests.findLast(({ state, isBackground }) => state !== 'loading' && !isBackground) ??
    requests.at(-1);

  const given = useMemo(() => (enabled && !watched ? read(queries ?? []) : {}), [enabled, watched, queries]);
  const summary = request?.state === 'loaded' ? request.summary : given.summary;
  const error = request?.state === 'failed' ? request.error : given.error;

  let text = '';
  if (summary) text = write.totals(summary);
  else if (error) text = messages.failed;
  else if (enabled) text = request ? write.outcome(request) : messages.noRequests;
  return [{ text, summary, error, requests, request }, write];
}

/** The totals and repeats of a log, or of a collector's latest request. */
export function useSqlSummary(options: UseSqlSummaryOptions): SqlSummaryState {
  return useSqlSource(options)[0];
}
