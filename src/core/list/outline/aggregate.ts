import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { isMissing, tidy, toNumber } from './numbers.js';
import type { Aggregate } from './types.js';

/** Neumaier's sum, whose error does not grow with the number of values. */
function sum(values: readonly unknown[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const number = toNumber(value);
    if (Number.isNaN(number))
      throw new TypeError(`${quote(value)} is not a number, so it cannot be added up.`);
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return Number.isFinite(total) ? tidy(total + lost) : total;
}

/** Decimals sent as text compare as numbers, so long as every value is one. */
function extreme(values: readonly unknown[], isBetter: (a: number, b: number) => boolean): unknown {
  const numbers = values.map((value) => (typeof value === 'bigint' ? value : toNumber(value)));
  const compared = (numbers.includes(NaN) ? values : numbers) as readonly number[];
  return compared.reduce((best, value) => (isBetter(value, best) ? value : best));
}

const reducers = {
  count: (values) => values.length,
  sum,
  mean: (values) => tidy(sum(values) / values.length),
  min: (values) => extreme(values, (a, b) => a < b),
  max: (values) => extreme(values, (a, b) => a > b),
} satisfies Record<string, (values: readonly unknown[]) => unknown>;

const counts = (value: unknown): boolean =>
  !isMissing(value) && !Number.isNaN(value instanceof Date ? +value : value);

/**
 * A figure about one value of each item, or about the items themselves. As in SQL, missing values are left
 * out, and with none left a count is 0 and the others are null.
 */
export function aggregate<Item>(
  kind: 'count' | 'sum' | 'mean' | 'min' | 'max',
  on: Accessor<Item> = (item) => item,
  options?: Omit<Aggregate<Item>, 'compute'>,
): Aggregate<Item> {
  if (!Object.hasOwn(reducers, kind)) {
    throw new TypeError(`Unknown aggregate ${quote(kind)}. Use one of ${Object.keys(reducers).join(', ')}.`);
  }
  const read = toGetter(on);
  return {
    ...options,
    compute(items) {
      const values = items.flatMap((item) => read(item)).filter(counts);
      return values.length || kind === 'count' ? reducers[kind](values) : null;
    },
  };
}
