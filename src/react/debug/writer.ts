import type { SqlRequest } from '../../core/server/sql-log/collector.js';
import type { QueryTotals } from '../../core/server/sql-log/summarize.js';
import type { SqlSummaryMessages } from './summary-messages.js';

export interface Writer {
  number(value: number): string;
  time(ms: number): string;
  totals(totals: QueryTotals): string;
  /** A request's totals, or why it has none. */
  outcome(request: SqlRequest): string;
}

export function createWriter(locale: string, messages: SqlSummaryMessages): Writer {
  const unit = { style: 'unit', unit: 'millisecond' } as const;
  let numbers: Intl.NumberFormat, short: Intl.NumberFormat, long: Intl.NumberFormat;
  // Made on first use, so that a disabled panel costs nothing.
  const number = (value: number): string => (numbers ??= new Intl.NumberFormat(locale)).format(value);
  const time = (ms: number): string =>
    (ms < 10
      ? (short ??= new Intl.NumberFormat(locale, { ...unit, maximumSignificantDigits: 2 }))
      : (long ??= new Intl.NumberFormat(locale, { ...unit, maximumFractionDigits: 0 }))
    ).format(ms);
  const totals = ({ count, timeMs, untimed }: QueryTotals): string => {
    const known = untimed > 0 ? messages.atLeast(time(timeMs)) : time(timeMs);
    return messages.totals(count, number(count), untimed < count ? known : undefined);
  };
  return {
    number,
    time,
    totals,
    outcome: (request) => (request.state === 'loaded' ? totals(request.summary) : messages[request.state]),
  };
}
