import { coded } from '../../base/text/codes.js';
import { SpecError } from '../../spec/format/error.js';
import { isToMany, keySteps, type Target } from '../../spec/schema/path.js';
import { compare, valueAt } from './comparisons.js';
import type { Condition, Pair, Row, Some, Test, Total } from './conditions.js';
import { aggregateCall, compareFields } from './expressions.js';
import { withLongRunsJoined } from './long-runs.js';
import { createParameters, type SqlParam } from './parameters.js';
import { columnOf, openTable, reach, type Reach, type Source, type TableMapping } from './tables.js';

export interface WriteOptions {
  mapping: TableMapping;
  alias: string | undefined;
  timeZone: string;
  firstParam: number;
  maxSubqueries: number;
  /** Whether a subquery that cannot be a join runs once, for a set of keys, and not for each row. */
  collectsKeys: boolean;
}

export interface Written {
  sql: string;
  params: SqlParam[];
  subqueries: number;
  /** How many of them run for each row. */
  correlated: number;
}

/** A query or subquery that PostgreSQL plans as a whole. */
interface Query {
  joinsLeft: number;
  runsForEachRow: boolean;
}

/** Where in the statement a condition stands. */
interface Place {
  query: Query;
  sources: ReadonlyMap<Row, Source>;
  /** The row that the nearest `WHERE` is about, if only `AND` lies between. Only there can a subquery be a join. */
  requiredOf: Row | undefined;
  /** Where the nearest `FROM` takes these, each to-one relation is joined to it once, and needs no subquery. */
  leftJoins?: Map<string, Reach>;
}

// The time to plan a query grows steeply with the subqueries that PostgreSQL may turn into joins.
const PLANNED_AS_JOINS = 5;

// Plain NOT would keep a null, and so lose the row.
const isNotTrue = (sql: string): string => `(${sql}) IS NOT TRUE`;

/** Whether a condition reads only the given rows, and those of its own subqueries. */
function readsOnly(rows: readonly Row[], condition: Condition): boolean {
  if (condition.kind === 'group') return condition.children.every((child) => readsOnly(rows, child));
  if (condition.kind !== 'some') return rows.includes(condition.row);
  return rows.includes(condition.row.parent) && readsOnly([...rows, condition.row], condition.body);
}

export function requireFewSubqueries(count: number, maxSubqueries: number): void {
  if (count <= maxSubqueries) return;
  throw new SpecError(
    `The spec needs more than ${maxSubqueries} subqueries (maxSubqueries), about one for each "any", "all", ` +
      '"none", count, total or rule on a relation. Take some out, or use "in" for many values of one field.',
    [],
    coded('too_complex'),
  );
}

/** Writes a condition about `rootRow`, and picks the form of each subquery. */
export function writeCondition(whole: Condition, rootRow: Row, options: WriteOptions): Written {
  const { root, newAlias } = openTable(options.mapping, options.alias);
  const parameters = createParameters(options.firstParam, options.timeZone);
  let subqueries = 0;
  let correlated = 0;

  function takeJoin({ query, requiredOf }: Place): boolean {
    return requiredOf !== undefined && query.joinsLeft-- > 0;
  }

  function writeTest(test: Pick<Test, 'rule' | 'negated' | 'each'>, column: string): string {
    const { rule, negated } = test;
    if (rule.lookup === 'isnull') return `${column} IS ${negated ? '' : 'NOT '}NULL`;
    const sql = compare(test, column, parameters);
    return negated ? isNotTrue(sql) : sql;
  }

  function forEachRow(select: string, { from, link }: Reach, rest = ''): string {
    requireFewSubqueries(++subqueries, options.maxSubqueries);
    correlated++;
    return `(SELECT ${select} FROM ${from} WHERE ${link}${rest})`;
  }

  /** The value at a path that crosses no to-many relation, and the tables on the way to it. */
  function columnAt(target: Target, source: Source): { value: string; joined: Reach | undefined } {
    const steps = [...target.steps, ...keySteps(target.field)];
    const joined = steps.length > 1 ? reach(source, steps.slice(0, -1), newAlias) : undefined;
    return { value: valueAt(target, columnOf(joined?.end ?? source, steps.at(-1)!), parameters), joined };
  }

  function writePair({ row, comparison, negated }: Pair, place: Place): string {
    const [left, right] = [comparison.target, comparison.other].map((target) => {
      const { value, joined } = columnAt(target, place.sources.get(row)!);
      return joined ? forEachRow(value, joined) : value;
    });
    const sql = compareFields(comparison, left!, right!);
    return negated ? isNotTrue(sql) : sql;
  }

  function writeTotal({ row, aggregate, related, where, negated }: Total, place: Place): string {
    const { target, of, rule } = aggregate;
    const rows = reach(place.sources.get(row)!, target.steps, newAlias);
    const { value, joined } = of ? columnAt(of, rows.end) : {};
    const from = joined ? `${rows.from} JOIN ${joined.from} ON ${joined.link}` : rows.from;
    const query = { joinsLeft: PLANNED_AS_JOINS, runsForEachRow: true };
    const kept = write(where, { query, sources: new Map([[related, rows.end]]), requiredOf: related });
    const result = forEachRow(aggregateCall(aggregate, value), { ...rows, from }, ` AND ${kept}`);
    return writeTest(
      { rule, negated: negated !== (rule.lookup === 'isnull' && rule.argument === true) },
      result,
    );
  }

  function writeLeftJoined({ row, body, wantsNulls, negated }: Some, place: Place): string {
    const joins = place.leftJoins!;
    const parent = place.sources.get(row.parent)!;
    const name = `${parent.alias}.${row.step.name}`;
    if (!joins.has(name)) joins.set(name, reach(parent, [row.step], newAlias));
    const { key, end } = joins.get(name)!;
    const sources = new Map(place.sources).set(row, end);
    const where = write(body, { ...place, sources, requiredOf: undefined });
    const sql = wantsNulls ? where : `(${key} IS NOT NULL AND ${where})`;
    return negated ? isNotTrue(sql) : sql;
  }

  function writeSubquery(some: Some, place: Place): string {
    const { row, body, wantsNulls, negated } = some;
    requireFewSubqueries(++subqueries, options.maxSubqueries);
    const { from, link, key, outerKey, end } = reach(place.sources.get(row.parent)!, [row.step], newAlias);
    const sources = new Map(place.sources).set(row, end);
    const whereIn = (query: Query, leftJoins?: Map<string, Reach>): string =>
      write(body, { query, sources, requiredOf: row, leftJoins });
    const exists = (rest: string): string => `${negated ? 'NOT ' : ''}EXISTS (SELECT 1 FROM ${rest})`;
    const standsAlone = !wantsNulls && readsOnly([row], body);
    const { runsForEachRow } = place.query;

    if ((standsAlone || (!wantsNulls && place.requiredOf === rootRow)) && takeJoin(place)) {
      if (runsForEachRow) correlated++;
      return exists(`${from} WHERE ${link} AND ${whereIn(place.query)}`);
    }
    // Inside a subquery that runs for each row, a set's cost would be estimated for each row too.
    if (standsAlone && options.collectsKeys && !runsForEachRow) {
      const where = whereIn({ joinsLeft: PLANNED_AS_JOINS, runsForEachRow: false });
      // The array hides the set's size. Given a large one, PostgreSQL would search it for each row and not hash it.
      const sql = `${outerKey} IN (SELECT unnest(ARRAY(SELECT ${key} FROM ${from} WHERE ${where})))`;
      return negated ? isNotTrue(sql) : `(${sql}) IS TRUE`;
    }

    correlated++;
    const leftJoins = standsAlone ? undefined : new Map<string, Reach>();
    const where = whereIn({ joinsLeft: PLANNED_AS_JOINS, runsForEachRow: true }, leftJoins);
    const joins = [...(leftJoins?.values() ?? [])].map((each) => ` LEFT JOIN ${each.from} ON ${each.link}`);
    const sql = wantsNulls
      ? exists(`(SELECT 1) ${newAlias()} LEFT JOIN ${from} ON ${link}${joins.join('')} WHERE ${where}`)
      : exists(`${from}${joins.join('')} WHERE ${link} AND ${where}`);
    // IS TRUE keeps the planner from making a join of it.
    return place.requiredOf ? `(${sql}) IS TRUE` : sql;
  }

  function write(condition: Condition, place: Place): string {
    if (condition.kind === 'test')
      return writeTest(condition, columnOf(place.sources.get(condition.row)!, condition.column));
    if (condition.kind === 'pair') return writePair(condition, place);
    if (condition.kind === 'total') return writeTotal(condition, place);
    if (condition.kind === 'some') {
      const isJoined = place.leftJoins && !isToMany(condition.row.step.field);
      return isJoined ? writeLeftJoined(condition, place) : writeSubquery(condition, place);
    }
    const { combinator, children } = condition;
    if (!children.length) return combinator === 'and' ? 'TRUE' : 'FALSE';
    const inner = combinator === 'and' ? place : { ...place, requiredOf: undefined };
    const members = withLongRunsJoined(children, combinator);
    return `(${members.map((child) => write(child, inner)).join(` ${combinator.toUpperCase()} `)})`;
  }

  const sql = write(whole, {
    query: { joinsLeft: PLANNED_AS_JOINS, runsForEachRow: false },
    sources: new Map([[rootRow, root]]),
    requiredOf: rootRow,
  });
  return { sql, params: parameters.values, subqueries, correlated };
}
