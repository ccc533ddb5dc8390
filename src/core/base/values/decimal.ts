/** A number as ±0.digits × 10^point, with no zero at either end of `digits`. Zero has none. */
export interface Decimal {
  negative: boolean;
  digits: string;
  point: number;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

export function parseDecimal(text: string): Decimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text.trim()) ?? [];
  const all = whole + fraction;
  if (!all) return undefined;
  const first = all.search(/[1-9]/);
  if (first < 0) return { negative: false, digits: '', point: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    negative: sign === '-',
    digits: all.slice(first, end),
    point: whole.length - first + Number(exponent),
  };
}

/** The digits in full, with no exponent. */
export function decimalText({ negative, digits, point }: Decimal): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);
  return (negative ? '-' : '') + whole + (fraction && `.${fraction}`);
}

function compareParsed(a: Decimal, b: Decimal): number {
  const sign = ({ digits, negative }: Decimal): number => (digits ? (negative ? -1 : 1) : 0);
  if (sign(a) !== sign(b)) return sign(a) - sign(b);
  return sign(a) * (a.point - b.point || (a.digits < b.digits ? -1 : a.digits > b.digits ? 1 : 0));
}

/** One form for each value: a number where that loses no digit, otherwise the digits as text. */
export function exactNumber(decimal: Decimal): number | string {
  const text = decimalText(decimal);
  const number = Number(text);
  const back = parseDecimal(String(number));
  return back && decimalText(back) === text ? number : text;
}

export function compareDecimals(a: number | string, b: number | string): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return compareParsed(parseDecimal(String(a))!, parseDecimal(String(b))!);
}

/** A float as PostgreSQL prints it, which turns to an exponent sooner than JavaScript does. */
export function floatText(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e15)) return String(value);
  return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
}
