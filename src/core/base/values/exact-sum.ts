import { decimalText, exactNumber, parseDecimal } from './decimal.js';

/** A decimal as `exactNumber` gives it. */
type Exact = number | string;

/** units ÷ 10^places */
interface Scaled {
  units: bigint;
  places: number;
}

function scaled(value: Exact): Scaled {
  const [whole, fraction = ''] = decimalText(parseDecimal(String(value))!).split('.');
  return { units: BigInt(whole + fraction), places: fraction.length };
}

const unitsAt = ({ units, places }: Scaled, wanted: number): bigint => units * 10n ** BigInt(wanted - places);

function unscaled({ units, places }: Scaled): Exact {
  const decimal = parseDecimal(String(units))!;
  return exactNumber(decimal.digits ? { ...decimal, point: decimal.point - places } : decimal);
}

export const placesOf = (value: Exact): number => scaled(value).places;

function add(a: Scaled, b: Scaled): Scaled {
  const places = Math.max(a.places, b.places);
  return { units: unitsAt(a, places) + unitsAt(b, places), places };
}

// A double holds 15 digits for sure.
const SURE = 1e15;

/** A sum that loses no digit. */
export class Sum {
  // Most amounts are a whole number of millionths, which a double adds exactly.
  private millionths = 0;
  private rest: Scaled = { units: 0n, places: 0 };

  add(value: Exact): void {
    const units = Math.round((value as number) * 1e6);
    if (units / 1e6 !== value || Math.abs(units) >= SURE) this.rest = add(this.rest, scaled(value));
    else if (Math.abs(this.millionths + units) < SURE) this.millionths += units;
    else [this.rest, this.millionths] = [this.whole(), units];
  }

  private whole(): Scaled {
    return add(this.rest, { units: BigInt(this.millionths), places: 6 });
  }

  get value(): Exact {
    return this.rest.units ? unscaled(this.whole()) : this.millionths / 1e6;
  }
}

export function exactSum(values: readonly Exact[]): Exact {
  const sum = new Sum();
  for (const value of values) sum.add(value);
  return sum.value;
}

/**
 * A quotient that compares with any number of up to `places` places as the true one does.
 * Where digits are cut off, a final 1 stands for them.
 */
export function exactQuotient(dividend: Exact, divisor: number, places: number): Exact {
  const given = scaled(dividend);
  const kept = Math.max(places, given.places);
  const units = unitsAt(given, kept);
  const rest = units % BigInt(divisor);
  return unscaled({
    units: (units / BigInt(divisor)) * 10n + BigInt(Math.sign(Number(rest))),
    places: kept + 1,
  });
}

/** The smallest power of ten of which 200 reach from `low` to `high`, which is above it. */
export function widthToSpan(low: Exact, high: Exact): Exact {
  const from = scaled(low);
  const { units, places } = add(scaled(high), { ...from, units: -from.units });
  // Of the span × 5, a thousand steps do: that is 10^n for the n digits of one less.
  return exactNumber({ negative: false, digits: '1', point: String(units * 5n - 1n).length - places - 2 });
}

function floorByDigits(value: Exact, step: Exact): Exact {
  const [given, width] = [scaled(value), scaled(step)];
  const places = Math.max(given.places, width.places);
  const [units, size] = [unitsAt(given, places), unitsAt(width, places)];
  return unscaled({ units: units - (((units % size) + size) % size), places });
}

/** Gives the greatest multiple of `step` that is not above a value. */
export function flooringTo(step: Exact): (value: Exact) => Exact {
  const { units, places } = scaled(step);
  const [size, scale] = [Number(units), Number(`1e${places}`)];
  return (value) => {
    // A double holds the powers of ten up to the 22nd.
    if (typeof value === 'string' || places > 22 || Math.abs(value) * scale + size >= SURE)
      return floorByDigits(value, step);
    // The nearest edge has at most 15 digits, so as a double it compares with the value as their digits do.
    const nearest = Math.round(value * scale);
    const below = value < nearest / scale ? nearest - 1 : nearest;
    return (Math.floor(below / size) * size) / scale || 0;
  };
}
