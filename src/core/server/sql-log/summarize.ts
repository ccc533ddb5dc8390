import { readQueries, roundMs, type LoggedQuery, type SqlQuery } from './queries.js';
import { shapeOf } from './shape.js';

export interface QueryTotals {
  count: number;
  /** The sum of the times that are known. */
  timeMs: number;
  /** How many of the queries have no time. */
  untimed: number;
  /** In the order they ran. */
  queries: SqlQuery[];
}

/** Two or more queries on one database. */
export interface QueryGroup extends QueryTotals {
  /** The SQL of the first. */
  sql: string;
}

export interface SimilarQueries extends QueryGroup {
  /**
   * `transaction` is BEGIN, COMMIT and the like, which are meant to repeat. Of the rest, `duplicate` is one query
   * over and over, `n+1` is three or more that are not all the same, and `similar` is two.
   */
  kind: 'n+1' | 'duplicate' | 'similar' | 'transaction';
  /** The groups of duplicates among them. */
  duplicates: QueryGroup[];
}

export interface QuerySummary extends QueryTotals {
  /** Queries that differ only in literals, or in the length of a list. Largest group first. */
  similar: SimilarQueries[];
  /** Queries with the same text and parameters. Largest group first. */
  duplicates: QueryGroup[];
}

const TRANSACTION = /^\s*(?:BEGIN|START TRANSACTION|COMMIT|ROLLBACK|SAVEPOINT|RELEASE)\b/i;

function total(queries: SqlQuery[]): QueryTotals {
  return {
    count: queries.length,
    timeMs: roundMs(queries.reduce((sum, { timeMs = 0 }) => sum + timeMs, 0)),
    untimed: queries.filter(({ timeMs }) => timeMs === undefined).length,
    queries,
  };
}

const largestFirst = (a: QueryGroup, b: QueryGroup): number => b.count - a.count || b.timeMs - a.timeMs;

function groupBy(queries: readonly SqlQuery[], keyOf: (query: SqlQuery) => string): QueryGroup[] {
  const byKey = new Map<string, SqlQuery[]>();
  for (const query of queries) {
    const key = keyOf(query);
    const members = byKey.get(key);
    if (members) members.push(query);
    else byKey.set(key, [query]);
  }
  return [...byKey.values()]
    .filter((members) => members.length > 1)
    .map((members) => ({ sql: members[0]!.sql, ...total(members) }))
    .sort(largestFirst);
}

function classify(group: QueryGroup): SimilarQueries {
  const duplicates = groupBy(
    group.queries,
    ({ sql, params = '', times }) => `${times} ${sql.length} ${sql}${params}`,
  );
  let kind: SimilarQueries['kind'] = group.count > 2 ? 'n+1' : 'similar';
  if (duplicates[0]?.count === group.count) kind = 'duplicate';
  if (TRANSACTION.test(group.sql)) kind = 'transaction';
  return { ...group, kind, duplicates };
}

/** Counts and times a log, and finds the queries that repeat. An `executemany` counts once, as it does in Django. */
export function summarizeQueries(log: readonly LoggedQuery[]): QuerySummary {
  const queries = readQueries(log);
  const similar = groupBy(queries, ({ alias = '', sql }) => `${alias}\0${shapeOf(sql)}`).map(classify);
  return {
    ...total(queries),
    similar,
    duplicates: similar.flatMap((group) => group.duplicates).sort(largestFirst),
  };
}
