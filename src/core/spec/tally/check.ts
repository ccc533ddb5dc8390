import { isObject } from '../../base/data/is-object.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isNumeric } from '../../base/values/value-types.js';
import { totalFault } from '../check/aggregate.js';
import { checkSpec } from '../check/check.js';
import { SpecError } from '../format/error.js';
import { TOTALS, type TotalName } from '../format/totals.js';
import type { ExpressionSpec, SpecOptions } from '../format/types.js';
import { crossesToMany, resolvePath, rootOf, type Target } from '../schema/path.js';
import { NO_PREFIX, realPath } from '../write/map-fields.js';
import type { TallyOrder } from './types.js';

export interface CheckedKey {
  target: Target;
  bands?: number | readonly number[] | 'auto';
  prefix?: number;
}

export interface CheckedTotal {
  name: TotalName;
  of: Target;
}

export interface CheckedAsk<Filter> {
  filter: Filter;
  by: readonly CheckedKey[];
  totals: readonly CheckedTotal[];
  order: TallyOrder;
  limit: number | undefined;
}

const MOST = { by: 8, totals: 16, edges: 200, prefix: 100 };

const MEMBERS = ['filter', 'by', 'totals', 'order', 'limit'];
const ORDERS: readonly unknown[] = ['key', '-key', '-count'];

function refuse(part: unknown, advice: string): never {
  throw new SpecError(`A tally cannot take ${quote(part)}. ${advice}`, [], coded('invalid_tally'));
}

const isCount = (value: unknown, most = Number.MAX_SAFE_INTEGER): value is number =>
  Number.isInteger(value) && (value as number) >= 1 && (value as number) <= most;

function areBands(bands: unknown): bands is CheckedKey['bands'] {
  if (bands === 'auto') return true;
  if (!Array.isArray(bands)) return Number.isFinite(bands) && (bands as number) > 0;
  const ascends = bands.every((edge, i) => Number.isFinite(edge) && edge > (bands[i - 1] ?? -Infinity));
  return ascends && isCount(bands.length, MOST.edges);
}

function listOf(name: 'by' | 'totals', value: unknown): unknown[] {
  if (Array.isArray(value) && value.length <= MOST[name]) return Array.from(value);
  return refuse(value, `Write "${name}" as a list of at most ${MOST[name]}.`);
}

function checkKey(key: unknown, resolve: (path: string) => Target): CheckedKey {
  if (typeof key === 'string') return { target: resolve(key) };
  const forms = 'Write a path, { path, bands } or { path, prefix }.';
  if (!isObject(key) || typeof key.path !== 'string' || Object.keys(key).length !== 2)
    return refuse(key, forms);
  const target = resolve(key.path);
  const { bands, prefix } = key;
  if (bands !== undefined) {
    if (!isNumeric(target.type) || (target.special && !target.special.own))
      refuse(key, 'Only numbers have bands.');
    if (!areBands(bands))
      refuse(key, `Give "auto", a width above 0, or up to ${MOST.edges} edges that ascend.`);
    return { target, bands };
  }
  if (prefix === undefined) return refuse(key, forms);
  if (target.type !== 'text' || target.special) refuse(key, 'Only text has a prefix.');
  if (!isCount(prefix, MOST.prefix)) refuse(key, `Give a number of characters from 1 to ${MOST.prefix}.`);
  return { target, prefix };
}

function checkTotal(total: unknown, resolve: (path: string) => Target): CheckedTotal {
  if (
    !Array.isArray(total) ||
    total.length !== 2 ||
    !TOTALS.includes(total[0]) ||
    typeof total[1] !== 'string'
  )
    return refuse(
      total,
      'Write a total as ["sum", path], or with "avg", "min" or "max". Each group has its count already.',
    );
  const [name, path] = total as [CheckedTotal['name'], string];
  const of = resolve(path);
  // The advice that a rule would get does not fit here.
  const fault = crossesToMany(of.steps) ? 'It crosses a to-many relation.' : totalFault(name, of);
  if (fault) {
    throw new SpecError(
      `"${name}" cannot be taken of ${quote(path)}. ${fault}`,
      [],
      coded('cannot_aggregate', { aggregate: name, path }),
    );
  }
  return { name, of };
}

/**
 * `readFilter` checks the filter, and makes of it what the caller needs.
 * @throws SpecError for the first thing that is wrong. Its `path` leads into the filter, where that is at fault.
 */
export function checkAsk<Filter = unknown>(
  ask: unknown,
  options: SpecOptions,
  readFilter: (filter: ExpressionSpec) => Filter = (filter) => checkSpec(filter, options) as Filter,
): CheckedAsk<Filter> {
  if (!isObject(ask) || Array.isArray(ask)) return refuse(ask, 'Write an ask, such as { by: ["genre"] }.');
  // A misspelt filter would count every row.
  const stray = Object.keys(ask).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) refuse(stray, `An ask has only ${MEMBERS.join(', ')}.`);
  const { filter = [], by, totals = [], order = 'key', limit } = ask;
  const checkedFilter = readFilter(filter as ExpressionSpec);
  if (!ORDERS.includes(order)) refuse(order, 'Order by "key", "-key" or "-count".');
  if (limit !== undefined && !isCount(limit)) refuse(limit, 'A limit is a whole number, 1 or more.');
  const resolve = (path: string): Target =>
    resolvePath(rootOf(options.schema), realPath(path, options.fieldMapping, NO_PREFIX));
  return {
    filter: checkedFilter,
    by: listOf('by', by).map((key) => checkKey(key, resolve)),
    totals: listOf('totals', totals).map((total) => checkTotal(total, resolve)),
    order: order as TallyOrder,
    limit,
  };
}
