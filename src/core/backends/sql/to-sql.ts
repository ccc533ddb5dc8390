import { requireCount } from '../../base/data/require-count.js';
import { checkSpec } from '../../spec/check/check.js';
import { todayIn } from '../../spec/format/period.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import type { CompileOptions } from '../evaluate/compile.js';
import { conditionOf, type Row } from './conditions.js';
import type { SqlParam } from './parameters.js';
import type { TableMapping } from './tables.js';
import { requireFewSubqueries, writeCondition, type Written } from './write.js';

export interface SqlOptions extends CompileOptions {
  mapping: TableMapping;
  /** What the query calls the root table. @default its name */
  alias?: string;
  /** The number of the first placeholder, where the query has others before it. @default 1 */
  firstParam?: number;
  /** A spec that needs more subqueries is refused with a `SpecError`. @default 100 */
  maxSubqueries?: number;
  /** With more subqueries than this that would run for each row, they run once each, over their whole table. @default 2 */
  maxCorrelated?: number;
}

export interface SqlCondition {
  /** Goes after `WHERE`, and can be joined to others with `AND`. */
  sql: string;
  params: SqlParam[];
}

// Subqueries that have to run for each row all the same are compiled, at about a tenth of a second each.
const CORRELATED_WEIGHT = 8;

/**
 * A spec as a PostgreSQL condition that selects the rows `compileSpec` does. Values are only ever parameters.
 * @throws SpecError for a bad spec, or one that needs more than `maxSubqueries`.
 */
export function toSql(spec: ExpressionSpec, options: SqlOptions): SqlCondition {
  const {
    mapping,
    alias,
    timeZone = 'UTC',
    firstParam = 1,
    maxSubqueries = 100,
    maxCorrelated = 2,
  } = options;
  const { clause } = checkSpec(spec, options, { today: todayIn(options) });
  requireCount('firstParam', firstParam, 1);
  if (maxSubqueries !== Infinity) requireCount('maxSubqueries', maxSubqueries, 0);
  if (maxCorrelated !== Infinity) requireCount('maxCorrelated', maxCorrelated, 0);

  const root: Row = { next: new Map() };
  const condition = conditionOf(clause, root);
  const write = (collectsKeys: boolean): Written =>
    writeCondition(condition, root, { mapping, alias, timeZone, firstParam, maxSubqueries, collectsKeys });
  // A plain EXISTS lets the planner use an index. But its cost is estimated for each row, and a few set off the JIT compiler.
  const plain = write(false);
  if (plain.correlated <= maxCorrelated) return { sql: plain.sql, params: plain.params };
  const { sql, params, subqueries, correlated } = write(true);
  requireFewSubqueries(subqueries - correlated + correlated * CORRELATED_WEIGHT, maxSubqueries);
  return { sql, params };
}
