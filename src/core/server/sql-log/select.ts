import { callersText } from './callers.js';
import type { SqlQuery } from './queries.js';

export interface QuerySort {
  by: 'number' | 'sql' | 'time';
  descending: boolean;
}

/** The queries whose SQL, parameters, alias or callers hold every word of `filter`, sorted. Those with no time sort last by time. */
export function selectQueries(
  queries: readonly SqlQuery[],
  filter: string,
  { by, descending }: QuerySort,
): SqlQuery[] {
  const words = filter.toLowerCase().match(/\S+/g);
  const kept = queries.filter((query) => {
    if (!words) return true;
    const { sql, params = '', alias = '' } = query;
    const text = `${sql} ${params} ${alias} ${callersText(query)}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const name = by === 'time' ? 'timeMs' : by;
  return kept.sort(({ [name]: a }, { [name]: b }) => {
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    return a < b === descending ? 1 : -1;
  });
}
