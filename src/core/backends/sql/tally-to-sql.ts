import { decimalText, parseDecimal } from '../../base/values/decimal.js';
import { formatInstant, formatTime } from '../../base/values/iso.js';
import { isNumeric, valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import { crossesToMany, keySteps, type Target } from '../../spec/schema/path.js';
import { checkAsk, type CheckedKey, type CheckedTotal } from '../../spec/tally/check.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { AVERAGE_PLACES } from '../evaluate/expressions.js';
import { valueAt } from './comparisons.js';
import { totalCall } from './expressions.js';
import { requireSqlOrder } from './own-order.js';
import { createParameters, type Parameters, type SqlParam } from './parameters.js';
import { columnOf, identifier, openTable, reach, type Reach, type Source } from './tables.js';
import { toSql, type SqlCondition, type SqlOptions } from './to-sql.js';

export interface TallySqlOptions extends Omit<SqlOptions, 'firstParam'> {
  /** A further condition on the rows, such as the search or the user's scope. Its placeholders start at `$1`. */
  where?: { sql: string; params: readonly unknown[] };
}

export interface TallyQuery {
  /** A whole `SELECT`. */
  sql: string;
  params: unknown[];
  /** Turns the driver's rows into groups. */
  read(rows: readonly object[]): TallyGroup[];
}

/** The tables that some paths lead through, each joined once. */
function createJoins(
  root: Source,
  newAlias: () => string,
  parameters: Parameters,
): { valueAt(target: Target): string; sql(): string } {
  const joins = new Map<string, Reach>();
  return {
    valueAt(target: Target): string {
      const steps = [...target.steps, ...keySteps(target.field)];
      let source = root;
      for (const step of steps.slice(0, -1)) {
        const name = `${source.alias}.${step.name}`;
        if (!joins.has(name)) joins.set(name, reach(source, [step], newAlias));
        source = joins.get(name)!.end;
      }
      return valueAt(target, columnOf(source, steps.at(-1)!), parameters);
    },
    sql: (): string =>
      Array.from(joins.values(), ({ from, link }) => ` LEFT JOIN ${from} ON ${link}`).join(''),
  };
}

const digitsOf = (number: number): SqlParam => decimalText(parseDecimal(String(number))!);

const exactSql = (value: string, type: ScalarType): string =>
  type === 'float' ? `(${value})::text::numeric` : `(${value})::numeric`;

/** A quotient would be rounded, and a remainder is not. An infinity or NaN stays, as does any value with a null width. */
const floorSql = (value: string, width: string): string =>
  `${value} - COALESCE(NULLIF(MOD(MOD(${value}, ${width}) + ${width}, ${width}), 'NaN'), 0)`;

/** `widthToSpan` of the finite values in some rows, as a query. It gives null where all are equal. */
function autoWidthSql(value: string, type: ScalarType, rows: string): string {
  const span = `${exactSql(`MAX(${value})`, type)} - ${exactSql(`MIN(${value})`, type)}`;
  const finite =
    type === 'integer' ? '' : ` AND ABS(${value}) < 'Infinity'::${type === 'float' ? 'float8' : 'numeric'}`;
  const power = `LENGTH(TRUNC(span * ('5e' || SCALE(span))::numeric - 1)::text) - SCALE(span) - 3`;
  return (
    `SELECT ('1e' || ${type === 'integer' ? `GREATEST(${power}, 0)` : `(${power})`})::numeric AS width ` +
    `FROM (SELECT NULLIF(${span}, 0) AS span ${rows}${finite}) spanned`
  );
}

function keySql(
  { target, bands, prefix }: CheckedKey,
  value: string,
  parameters: Parameters,
  autoWidth: (target: Target) => string,
): string {
  if (prefix !== undefined) return `LEFT(${value}::text, ${prefix}) COLLATE "C"`;
  if (bands === undefined)
    return target.type === 'text' && !target.special?.cast ? `${value}::text COLLATE "C"` : value;
  const exact = exactSql(value, target.type);
  if (bands === 'auto') return floorSql(exact, autoWidth(target));
  if (typeof bands === 'number') return floorSql(exact, parameters.bind(digitsOf(bands), 'numeric'));
  const edges = parameters.bind(bands.map(digitsOf) as string[], 'numeric');
  return `(ARRAY['-Infinity'::numeric] || ${edges})[WIDTH_BUCKET(${exact}, ${edges}) + 1]`;
}

/** As text, since drivers read dates and large numbers each in their own way. */
const asText = (sql: string, type: ScalarType): string =>
  type === 'datetime' ? `TRUNC(EXTRACT(EPOCH FROM ${sql}) * 1000000)::text` : `to_json(${sql}) #>> '{}'`;

function readValue(text: string, type: ScalarType): string | number {
  if (type === 'datetime') return formatInstant(BigInt(text));
  if (type === 'time') return formatTime(valueTypes.time.read(text, UTC) as number);
  return isNumeric(type) ? ((valueTypes.decimal.read(text, UTC) as number | undefined) ?? text) : text;
}

function readKey(text: string, { target: { type, special }, bands }: CheckedKey): unknown {
  if (type === 'boolean') return text === 'true';
  // Rows hold a decimal as text, with its column's places.
  const isText = bands === undefined && (type === 'decimal' || (special && !special.own));
  return isText ? text : readValue(text, type);
}

const readTotal = (text: string, { name, of }: CheckedTotal): string | number =>
  name === 'avg' ? Number(text) : readValue(text, of.type);

/**
 * An ask as one PostgreSQL query, whose groups are those that `tally` gives. Values are only ever parameters.
 * @throws SpecError for a bad ask.
 */
export function tallyToSql(ask: TallyAsk, options: TallySqlOptions): TallyQuery {
  const { mapping, alias, timeZone = 'UTC', where = { sql: 'TRUE', params: [] } } = options;
  const writeFilter = (filter: ExpressionSpec): SqlCondition =>
    toSql(filter, { ...options, firstParam: where.params.length + 1 });
  const { filter: condition, by, totals, order, limit } = checkAsk(ask, options, writeFilter);
  const parameters = createParameters(where.params.length + condition.params.length + 1, timeZone);
  const { root, newAlias } = openTable(mapping, alias);
  const [toOne, toMany] = [createJoins(root, newAlias, parameters), createJoins(root, newAlias, parameters)];

  const rowsWith = (joins: string): string =>
    `FROM ${identifier(mapping.table)} ${root.alias}${joins} WHERE (${where.sql}) AND ${condition.sql}`;
  const widths: string[] = [];
  function autoWidth(target: Target): string {
    const [joins, name] = [createJoins(root, newAlias, parameters), `changelist_width${widths.length}`];
    const value = joins.valueAt(target);
    widths.push(`${name} AS MATERIALIZED (${autoWidthSql(value, target.type, rowsWith(joins.sql()))})`);
    return `(SELECT width FROM ${name})`;
  }

  // Each row's own keys are made distinct, so that it is in each of its groups once.
  const spread = newAlias();
  const spreadKeys: string[] = [];
  const keys = by.map((key, i) => {
    requireSqlOrder(key.target.special);
    if (!crossesToMany(key.target.steps))
      return `${keySql(key, toOne.valueAt(key.target), parameters, autoWidth)} AS k${i}`;
    spreadKeys.push(`${keySql(key, toMany.valueAt(key.target), parameters, autoWidth)} AS k${i}`);
    return `${spread}.k${i}`;
  });
  const values = totals.map(({ of }, i) => `${toOne.valueAt(of)} AS v${i}`);
  const lateral = spreadKeys.length
    ? ` CROSS JOIN LATERAL (SELECT DISTINCT ${spreadKeys.join(', ')} FROM (SELECT 1) ${newAlias()}${toMany.sql()}) ${spread}`
    : '';
  const rows = `${widths.length ? `WITH ${widths.join(', ')} ` : ''}SELECT ${[...keys, ...values].join(', ')} ${rowsWith(toOne.sql() + lateral)}`;

  const names = by.map((_, i) => `k${i}`);
  const outputs = [
    ...by.map(({ target }, i) => `${asText(`k${i}`, target.type)} AS key${i}`),
    'COUNT(*)::text AS size',
    ...totals.map(
      ({ name, of }, i) => `${asText(totalCall(name, of, `v${i}`, AVERAGE_PLACES), of.type)} AS total${i}`,
    ),
  ];
  const terms = [
    ...(order === '-count' ? ['COUNT(*) DESC'] : []),
    ...names.map((name) => `${name}${order === '-key' ? ' DESC' : ''} NULLS LAST`),
  ];
  const grouping = by.length ? ` GROUP BY ${names.join(', ')} ORDER BY ${terms.join(', ')}` : '';
  return {
    sql: `SELECT ${outputs.join(', ')} FROM (${rows}) tallied${grouping}${limit ? ` LIMIT ${limit}` : ''}`,
    params: [...where.params, ...condition.params, ...parameters.values],
    read: (found) =>
      (found as Record<string, string | null>[]).map((row) => ({
        keys: by.map((key, i) => (row[`key${i}`] === null ? null : readKey(row[`key${i}`]!, key))),
        count: Number(row.size),
        totals: totals.map((total, i) =>
          row[`total${i}`] === null ? null : readTotal(row[`total${i}`]!, total),
        ),
      })),
  };
}
