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

/** The sum, with no digit lost. */
export function exactSum(values: readonly Exact[]): Exact {
  let whole = 0;
  let rest: Scaled | undefined;
  for (const value of values) {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(whole + (value as number))) {
      whole += value as number;
      continue;
    }
    const next = scaled(value);
    const places = Math.max(next.places, rest?.places ?? 0);
    rest = { units: unitsAt(next, places) + (rest ? unitsAt(rest, places) : 0n), places };
  }
  return rest ? unscaled({ ...rest, units: rest.units + unitsAt(scaled(whole), rest.places) }) : whole;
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

/** The greatest multiple of `step` that is not above a value. */
export function floorTo(value: Exact, step: number): Exact {
  const [given, width] = [scaled(value), scaled(step)];
  const places = Math.max(given.places, width.places);
  const [units, size] = [unitsAt(given, places), unitsAt(width, places)];
  return unscaled({ units: units - (((units % size) + size) % size), places });
}
