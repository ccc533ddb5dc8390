import type { Aggregate } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import type { AggregateName, Comparator } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import { placesIn } from '../evaluate/expressions.js';
import { requireSqlOrder } from './own-order.js';

const SIGNS: Record<Comparator, string> = { exact: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' };

// PostgreSQL rounds a quotient. With this many places more than the rule's value has, it cannot round onto that value.
const SPARE_PLACES = 20;

/** Two values of a row against each other. It is null, and so not true, where either is. */
export function compareFields({ lookup, target, other }: Comparison, left: string, right: string): string {
  if (lookup !== 'exact') requireSqlOrder(target.special);
  const isText = target.type === 'text' && !target.special?.cast;
  const cast = isText ? '::text COLLATE "C"' : [target.type, other.type].includes('float') ? '::float8' : '';
  return `${left}${cast} ${SIGNS[lookup]} ${right}${cast}`;
}

/** The aggregate function over `value`, which a count does without. */
export function aggregateCall({ name, of, rule }: Aggregate, value: string | undefined): string {
  return of ? totalCall(name, of, value!, placesIn(rule)) : 'COUNT(*)';
}

/** An average compares exactly with numbers of up to `places` places. */
export function totalCall(name: AggregateName, of: Target, value: string, places: number): string {
  if (name === 'min' || name === 'max') return `${name.toUpperCase()}(${value})`;
  // Added as floats, the same rows could give another sum in another order.
  const exact = of.type === 'float' ? `${value}::text::numeric` : value;
  if (name === 'sum') return `COALESCE(SUM(${exact}), 0)`;
  return `AVG(${exact} * 1.${'0'.repeat(SPARE_PLACES + places)})`;
}
