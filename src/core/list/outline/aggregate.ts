import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { isMissing, tidy, toNumber } from './numbers.js';
import type { Aggregate, FieldAt } from './types.js';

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

type Compute<Item> = Aggregate<Item>['compute'];

function computeOf<Item>(kind: keyof typeof reducers, read: (item: Item) => unknown): Compute<Item> {
  return (items) => {
    const values = items.flatMap((item) => read(item)).filter(counts);
    return values.length || kind === 'count' ? reducers[kind](values) : null;
  };
}

/** What `aggregate` was asked for. Only a count of the items has no path. */
export interface Origin {
  kind: keyof typeof reducers;
  path: string | undefined;
}

// Kept beside the function, as an app may copy it into an aggregate of its own.
const origins = new WeakMap<object, Origin>();

/** Undefined where a function of the app's own works out the figure, or reads its values. */
export const originOf = (figure: Aggregate<never> | Compute<never>): Origin | undefined =>
  origins.get(typeof figure === 'function' ? figure : figure.compute);

/** The same figure, read through a schema's field where `aggregate` made it from a path. */
export function aggregateThrough<Item>(
  figure: Aggregate<Item> | Compute<Item>,
  fieldAt: FieldAt,
): Aggregate<Item> | Compute<Item> {
  const whole = typeof figure === 'function' ? { compute: figure } : figure;
  const origin = originOf(figure);
  const field = origin?.path !== undefined && fieldAt(origin.path);
  if (!field) return figure;
  const compute = computeOf<Item>(origin.kind, field.read);
  origins.set(compute, origin);
  return { ...whole, compute };
}

/**
 * A figure about one value of each item, or about the items themselves. As in SQL, missing values are left
 * out, and with none left a count is 0 and the others are null.
 */
export function aggregate<Item>(
  kind: 'count' | 'sum' | 'mean' | 'min' | 'max',
  on?: Accessor<Item>,
  options?: Omit<Aggregate<Item>, 'compute'>,
): Aggregate<Item> {
  if (!Object.hasOwn(reducers, kind)) {
    throw new TypeError(`Unknown aggregate ${quote(kind)}. Use one of ${Object.keys(reducers).join(', ')}.`);
  }
  const compute = computeOf(kind, toGetter<Item>(on === undefined ? (item) => item : on));
  if (typeof on === 'string' || (on === undefined && kind === 'count'))
    origins.set(compute, { kind, path: on });
  return { ...options, compute };
}
