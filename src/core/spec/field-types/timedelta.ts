/** A length of time in microseconds, read and written as Django does its `timedelta`. */
export type Micros = bigint;

export const SECOND = 1_000_000n;
export const MINUTE = 60_000_000n;
export const HOUR = 3_600_000_000n;
export const DAY = 86_400_000_000n;

// The three forms of Django's `parse_duration`. In the first and the last, the days have a sign of their own.
const DJANGO = /^(?:(-?\d+) (?:days?, )?)?(-?)(?:(?:(\d+):)?(\d+):)?(\d+)(?:[.,](\d{1,12}))?$/;
const ISO =
  /^([-+]?)P(?:(\d+(?:[.,]\d+)?)D)?(?:T(?:(\d+(?:[.,]\d+)?)H)?(?:(\d+(?:[.,]\d+)?)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/;
const POSTGRESQL = /^(?:(-?\d+) days? ?)?(?:([-+]?)(\d+):(\d\d):(\d\d)(?:\.(\d{1,6}))?)?$/;

/** Whether a `timedelta` can hold it: less than a billion days. */
export const isInRange = (length: Micros): boolean =>
  length >= -999_999_999n * DAY && length < 1_000_000_000n * DAY;

/** Adds amounts of units with Python's arithmetic, so that a fraction rounds to the same microsecond. */
function add(...amounts: (readonly [amount: number, unit: Micros])[]): Micros {
  let total = 0n;
  let rest = 0;
  for (const [amount, unit] of amounts) {
    const fraction = (amount % 1) * Number(unit);
    total += BigInt(Math.trunc(amount)) * unit + BigInt(Math.trunc(fraction));
    rest += fraction % 1;
  }
  const rounded = total + BigInt(Math.round(rest));
  const isHalf = Math.abs(rest % 1) === 0.5;
  return isHalf && rounded % 2n ? rounded - 1n : rounded;
}

function parseIso(text: string): Micros | undefined {
  const [, sign, ...parts] = ISO.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((part = '0') =>
    Number(part.replace(',', '.')),
  );
  if (!Number.isFinite(days + hours + minutes + seconds)) return undefined;
  const length = add([days, DAY]) + add([seconds, SECOND], [minutes, MINUTE], [hours, HOUR]);
  return sign === '-' ? -length : length;
}

function parseClock(text: string): Micros | undefined {
  const found = DJANGO.exec(text) ?? POSTGRESQL.exec(text);
  if (!found) return undefined;
  const [, days = 0, sign, hours = 0, minutes = 0, seconds = 0, fraction = ''] = found;
  const clock =
    BigInt(hours) * HOUR +
    BigInt(minutes) * MINUTE +
    BigInt(seconds) * SECOND +
    BigInt(fraction.slice(0, 6).padEnd(6, '0'));
  return BigInt(days) * DAY + (sign === '-' ? -clock : clock);
}

function parse(value: unknown): Micros | undefined {
  if (typeof value === 'bigint') return value * SECOND;
  if (typeof value === 'number') return Number.isFinite(value) ? add([value, SECOND]) : undefined;
  // Django takes "" and "P" for zero, and the companion does not.
  if (typeof value !== 'string' || value.length >= 1000 || !/\d/.test(value)) return undefined;
  return parseClock(value.trim()) ?? parseIso(value.trim());
}

/** Reads what Django's `parse_duration` does, or a number of seconds. */
export function parseDuration(value: unknown): Micros | undefined {
  const length = parse(value);
  return length !== undefined && isInRange(length) ? length : undefined;
}

/** `HH:MM:SS[.ffffff]`, of a length that is not negative. */
export function formatClock(length: Micros): string {
  const clock = [length / HOUR, (length % HOUR) / MINUTE, (length % MINUTE) / SECOND]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
  return length % SECOND ? `${clock}.${String(length % SECOND).padStart(6, '0')}` : clock;
}

/** As REST Framework writes it, but minus an hour is `-01:00:00`: its `-1 23:00:00` is easily misread. */
export function formatDuration(length: Micros): string {
  if (length < 0n) return `-${formatClock(-length)}`;
  return length < DAY ? formatClock(length) : `${length / DAY} ${formatClock(length % DAY)}`;
}
