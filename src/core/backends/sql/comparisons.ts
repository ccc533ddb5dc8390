import type { DatePart } from '../../base/values/date-parts.js';
import { formatDate, formatTime, readInstant, wallDay, wallTime } from '../../base/values/iso.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { getZone, UTC } from '../../base/values/zone.js';
import { argumentType, readsText, type Comparing } from '../../spec/format/lookups.js';
import type { Scalar } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { Test } from './conditions.js';
import { requireSqlOrder } from './own-order.js';
import type { Parameters, SqlParam } from './parameters.js';

const extract = (unit: string) => (value: string) => `EXTRACT(${unit} FROM ${value})`;

const PARTS: Record<DatePart, (value: string) => string> = {
  date: (value) => `(${value})::date`,
  time: (value) => `(${value})::time`,
  year: extract('YEAR'),
  iso_year: extract('ISOYEAR'),
  quarter: extract('QUARTER'),
  month: extract('MONTH'),
  week: extract('WEEK'),
  day: extract('DAY'),
  week_day: (value) => `(${extract('DOW')(value)} + 1)`,
  iso_week_day: extract('ISODOW'),
  hour: extract('HOUR'),
  minute: extract('MINUTE'),
  second: (value) => `FLOOR(${extract('SECOND')(value)})`,
};

const CASTS: Record<ScalarType, string> = {
  text: 'text',
  integer: 'bigint',
  decimal: 'numeric',
  float: 'float8',
  boolean: 'boolean',
  date: 'date',
  datetime: 'timestamptz',
  time: 'time',
};

/** A value in the one spelling that PostgreSQL reads as `compileSpec` does, whatever the session's settings. */
function toParam(value: Scalar, type: ScalarType, timeZone: string): string | boolean {
  if (type === 'datetime') {
    const instant = readInstant(value, getZone(timeZone))!;
    // An offset can carry year 1 or 9999 over the edge.
    const text = `${formatDate(wallDay(instant, UTC)).replace('+0', '')} ${formatTime(wallTime(instant, UTC))}+00`;
    return text.startsWith('0000') ? `0001${text.slice(4)} BC` : text;
  }
  const key = valueTypes[type].read(value, UTC);
  if (type === 'boolean') return key === 1;
  return type === 'date'
    ? formatDate(key as number)
    : type === 'time'
      ? formatTime(key as number)
      : String(key);
}

/** A rule's values, and how each gets into the SQL. With `each`, they are those of many rules. */
interface Operand {
  values: (string | boolean)[];
  bind(value: SqlParam): string;
  each: Test['each'];
}

type Comparison = (column: string, operand: Operand) => string;

const upper = (sql: string): string => `UPPER(${sql})`;

function rightSide({ values, bind, each }: Operand, wrap?: typeof upper): string {
  if (!each) return wrap ? wrap(bind(values[0]!)) : bind(values[0]!);
  return `${each}(${wrap ? `ARRAY(SELECT ${wrap('v')} FROM unnest(${bind(values)}) v)` : bind(values)})`;
}

const sign =
  (operator: string): Comparison =>
  (column, operand) =>
    `${column} ${operator} ${rightSide(operand)}`;

// A column's own collation may be non-deterministic, and then PostgreSQL refuses to match patterns.
const PLAIN = 'COLLATE "default"';

function like(before: string, after: string, wrap?: typeof upper): Comparison {
  return (column, operand) => {
    const values = operand.values.map((value) => before + String(value).replace(/[\\%_]/g, '\\$&') + after);
    return `${wrap ? wrap(column) : column} ${PLAIN} LIKE ${rightSide({ ...operand, values }, wrap)}`;
  };
}

const COMPARISONS: Record<Comparing, Comparison> = {
  exact: sign('='),
  iexact: (column, operand) => `${upper(column)} = ${rightSide(operand, upper)}`,
  contains: like('%', '%'),
  icontains: like('%', '%', upper),
  startswith: like('', '%'),
  istartswith: like('', '%', upper),
  endswith: like('%', ''),
  iendswith: like('%', '', upper),
  in: (column, { values, bind }) => `${column} = ANY(${bind(values)})`,
  gt: sign('>'),
  gte: sign('>='),
  lt: sign('<'),
  lte: sign('<='),
  range: (column, { values: [low, high], bind }) => `${column} BETWEEN ${bind(low!)} AND ${bind(high!)}`,
  within: sign('<<='),
  regex: sign(`${PLAIN} ~`),
  iregex: sign(`${PLAIN} ~*`),
};

// Up to here, searching a list for each row is cheap.
const SHORT_LIST = 100;

/** A column, or the date part of it that a target asks for. */
export function valueAt({ parts, scalar }: Target, column: string, parameters: Parameters): string {
  const part = parts.at(-1);
  if (!part) return column;
  return PARTS[part](scalar.type === 'datetime' ? `${column} AT TIME ZONE ${parameters.bindZone()}` : column);
}

/** A rule other than `isnull`, on a column. It is null, and so not true, where the column is. */
export function compare(
  { rule, negated, each }: Pick<Test, 'rule' | 'negated' | 'each'>,
  column: string,
  parameters: Parameters,
): string {
  const { lookup, target, argument } = rule;
  const type = argumentType(lookup, target.type);
  const { special } = target;
  const write = (sql: string, values: (string | boolean)[], cast: string): string =>
    COMPARISONS[lookup as Comparing](sql, { values, each, bind: (param) => parameters.bind(param, cast) });
  const written = [argument].flat().filter((one) => one !== null);
  const given = special ? written.map((one) => String(special.read(one, UTC))) : written;
  if (lookup !== 'exact' && lookup !== 'in') requireSqlOrder(special);
  if (special?.cast) return write(column, given as string[], special.cast);

  let value = valueAt(target, column, parameters);
  // The cast lets a uuid or an enum be a text field.
  if (type === 'text')
    value += readsText(lookup) || lookup === 'exact' || lookup === 'in' ? '::text' : '::text COLLATE "C"';

  const values = given.map((one) => toParam(one, type, parameters.timeZone));
  const cast =
    type === 'integer' && values.some((one) => Math.abs(Number(one)) > Number.MAX_SAFE_INTEGER)
      ? 'numeric'
      : CASTS[type];
  if (lookup !== 'in' || type !== 'integer' || values.length <= SHORT_LIST) return write(value, values, cast);

  // PostgreSQL hashes a list only if it has the value's very type, so the sum widens a smallint or an integer.
  // No index serves a sum. The plain test is for that, and otherwise sees only the rows that passed the first.
  const list = parameters.bind(values, cast);
  const hashed = `${value} + 0::bigint = ANY(${list})`;
  return !negated && !target.parts.length ? `(${hashed} AND ${value} = ANY(${list}))` : hashed;
}
