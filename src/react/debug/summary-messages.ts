/** `text` is a number, and `time` a duration, as the locale writes it. */
export interface SqlSummaryMessages {
  /** `time` is undefined where no query has one. */
  totals(count: number, text: string, time: string | undefined): string;
  /** A total that lacks the times of some queries. */
  atLeast(time: string): string;
  noRequests: string;
  loading: string;
  expired: string;
  failed: string;
}

export const summaryMessages: SqlSummaryMessages = {
  totals: (count, text, time) => `${text} ${count === 1 ? 'query' : 'queries'}${time ? `, ${time}` : ''}`,
  atLeast: (time) => `at least ${time}`,
  noRequests: 'No requests yet',
  loading: 'Loading the log…',
  expired: 'The log has expired',
  failed: 'The log could not be read',
};
