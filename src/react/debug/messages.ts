/** `text` is a number as the locale writes it. */
export interface SqlDebugPanelMessages {
  title: string;
  /** Counts the likely N+1 patterns, in the closed panel. */
  nPlusOneCount(count: number, text: string): string;
  slowCount(count: number, text: string): string;
  request: string;
  latest: string;
  clear: string;
  /** Shown until a request has been collected. */
  waiting: string;
  repeated: string;
  kinds: Record<'n+1' | 'duplicate' | 'similar', string>;
  /** How many queries of a group repeat an earlier one exactly. */
  repeats(count: number, text: string): string;
  /** Marks a query that is in the log several times. */
  duplicated(count: number, text: string): string;
  /** Marks an `executemany`. Both are undefined where Django could not count. */
  times(count: number | undefined, text: string | undefined): string;
  slow: string;
  filter: string;
  matches(count: number, text: string, total: string): string;
  showAll: string;
  showMore(count: number, text: string): string;
  /** Shows the rest of a very long text. */
  showWhole(characters: number, text: string): string;
  /** Names the table. */
  queries: string;
  columns: Record<'number' | 'sql' | 'time', string>;
  noQueries: string;
  noMatches: string;
  noTime: string;
  params: string;
  expand(number: string): string;
  copy(number: string): string;
  copied: string;
  copyFailed: string;
}

export const panelMessages: SqlDebugPanelMessages = {
  title: 'SQL',
  nPlusOneCount: (_, text) => `${text} likely N+1`,
  slowCount: (_, text) => `${text} slow`,
  request: 'Request',
  latest: 'Latest request',
  clear: 'Clear',
  waiting: 'A request shows here when its reply has an X-SQL-Log-Id header.',
  repeated: 'Repeated queries',
  kinds: { 'n+1': 'Likely N+1', duplicate: 'Duplicate', similar: 'Similar' },
  repeats: (count, text) => `${text} exact ${count === 1 ? 'repeat' : 'repeats'}`,
  duplicated: (_, text) => `Duplicate ×${text}`,
  times: (count, text) => (count === 1 ? 'Once' : `${text ?? 'Many'} times`),
  slow: 'Slow',
  filter: 'Filter queries',
  matches: (_, text, total) => `${text} of ${total}`,
  showAll: 'Show all',
  showMore: (_, text) => `Show ${text} more`,
  showWhole: (_, text) => `Show all ${text} characters`,
  queries: 'Queries',
  columns: { number: '#', sql: 'SQL', time: 'Time' },
  noQueries: 'No queries ran.',
  noMatches: 'No query matches.',
  noTime: '–',
  params: 'Parameters',
  expand: (number) => `Details of query ${number}`,
  copy: (number) => `Copy query ${number}`,
  copied: 'Copied',
  copyFailed: 'The browser refused to copy. Select the text instead.',
};
