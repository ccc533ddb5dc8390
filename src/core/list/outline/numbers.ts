const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

export const isMissing = (value: unknown): boolean => value === null || value === undefined || value === '';

/** Reads numbers, bigints and decimals sent as text. Anything else is NaN, where `Number` would guess. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value))
    ? Number(value)
    : NaN;
}

/** Drops the noise of binary fractions, so that 3 × 0.1 is 0.3. A double holds 15 digits for sure. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value : +value.toPrecision(15));
