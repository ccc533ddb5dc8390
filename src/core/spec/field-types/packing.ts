import { requireCount } from '../../base/data/require-count.js';
import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { decimalText, parseDecimal } from '../../base/values/decimal.js';
import type { PackedField, Subfield } from '../schema/types.js';

export type Layout = Pick<PackedField, 'subfields' | 'rounding' | 'overflow'>;

/** A string where a double would lose digits. */
type Exact = number | string;

/** The layout's number of bits, once it is found to be sound. */
export function bitsOf({ subfields }: Layout): number {
  for (const { name, bits, places = 0 } of subfields ?? []) {
    requireCount(`The bits of ${quote(name)}`, bits, 1);
    requireCount(`The places of ${quote(name)}`, places, 0);
    if (places > 64) throw new RangeError(`${quote(name)} has ${places} binary places. Use at most 64.`);
  }
  const total = subfields?.reduce((sum, { bits }) => sum + bits, 0);
  if (!total || total > 64)
    throw new RangeError(`A packed field has ${total ?? 'no'} bits. Give its subfields 1 to 64 in all.`);
  if (new Set(subfields.map(({ name }) => name)).size < subfields.length)
    throw new RangeError('Two subfields have one name.');
  return total;
}

/** The narrowest PostgreSQL column that holds every value. Its integers are signed, so each holds one bit less. */
export function packedColumn(layout: Layout): 'smallint' | 'integer' | 'bigint' | 'numeric(20)' {
  const bits = bitsOf(layout);
  return bits < 16 ? 'smallint' : bits < 32 ? 'integer' : bits < 64 ? 'bigint' : 'numeric(20)';
}

function toFraction(value: unknown): [top: bigint, bottom: bigint] | undefined {
  if (typeof value === 'number' && Number.isFinite(value)) {
    // Doubling is exact, where the digits that JavaScript prints are only the nearest.
    let [top, bottom] = [value, 1n];
    while (!Number.isInteger(top)) [top, bottom] = [top * 2, bottom * 2n];
    return [BigInt(top), bottom];
  }
  const decimal =
    typeof value === 'string' || typeof value === 'bigint' ? parseDecimal(String(value)) : undefined;
  const [whole, fraction = ''] = decimal ? decimalText(decimal).split('.') : [];
  return decimal && [BigInt(whole + fraction), 10n ** BigInt(fraction.length)];
}

const floor = (top: bigint, bottom: bigint): bigint => top / bottom - (top % bottom < 0n ? 1n : 0n);

function toValue(steps: bigint, { bits, places = 0 }: Subfield): Exact {
  return bits <= 53
    ? Number(steps) / 2 ** places
    : decimalText(parseDecimal(`${steps * 5n ** BigInt(places)}e-${places}`)!);
}

export const largestOf = (subfield: Subfield): Exact => toValue((1n << BigInt(subfield.bits)) - 1n, subfield);

function toSteps(
  value: unknown,
  subfield: Subfield,
  { rounding = 'down', overflow = 'error' }: Layout,
): bigint {
  const { name, bits, places = 0 } = subfield;
  const [top, bottom] = toFraction(value ?? 0) ?? [];
  if (top === undefined || !bottom)
    throw new TypeError(`${quote(name)} is ${quote(value)}. Give it a number.`);
  const steps = floor(((top * 2n) << BigInt(places)) + (rounding === 'nearest' ? bottom : 0n), bottom * 2n);
  const wrapped = BigInt.asUintN(bits, steps);
  if (wrapped === steps || overflow === 'wrap') return wrapped;
  if (overflow === 'clamp') return steps < 0n ? 0n : BigInt.asUintN(bits, -1n);
  throw new RangeError(`${quote(name)} is ${quote(value)}. It must be from 0 to ${largestOf(subfield)}.`);
}

/** Several numbers as one integer, the first in the highest bits. One that is missing is 0. Past 2⁵³ it is a string. */
export function pack(
  layout: Layout,
  values: Readonly<Record<string, number | string | bigint | null | undefined>>,
): Exact {
  bitsOf(layout);
  const names = layout.subfields.map(({ name }) => name);
  const stray = Object.keys(values).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new TypeError(`There is no subfield ${quote(stray)}. ${suggest(stray, names)}`);
  const packed = layout.subfields.reduce(
    (all, subfield) =>
      (all << BigInt(subfield.bits)) |
      toSteps(Object.hasOwn(values, subfield.name) ? values[subfield.name] : 0, subfield, layout),
    0n,
  );
  return packed > Number.MAX_SAFE_INTEGER ? String(packed) : Number(packed);
}

/** The integer, or undefined where the value is none that the layout can hold. */
export function readPacked(bits: number, value: unknown): bigint | undefined {
  const [top, bottom] =
    (typeof value === 'number' && !Number.isSafeInteger(value) ? undefined : toFraction(value)) ?? [];
  return bottom === 1n && BigInt.asUintN(bits, top!) === top ? top : undefined;
}

/** The numbers in a packed integer. One of more than 53 bits is a string. */
export function unpack(layout: Layout, value: number | string | bigint): Record<string, Exact> {
  let below = bitsOf(layout);
  const packed = readPacked(below, value);
  if (packed === undefined)
    throw new RangeError(
      `${quote(value)} is not a whole number of ${below} bits. Past 2⁵³, give it as a string.`,
    );
  return Object.fromEntries(
    layout.subfields.map((subfield) => [
      subfield.name,
      toValue(BigInt.asUintN(subfield.bits, packed >> BigInt((below -= subfield.bits))), subfield),
    ]),
  );
}
