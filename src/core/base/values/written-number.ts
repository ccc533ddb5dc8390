import { asciiDigits } from '../text/ascii-digits.js';
import { parseDecimal } from './decimal.js';

/** The text with ASCII digits and signs, and a space for each group mark that is no point or comma. */
export function plainNumber(text: string, decimal: string): string {
  if (/^[!-&(-~]*$/.test(text)) return text;
  return asciiDigits(text)
    .replace(/[\uff05\uff0b-\uff0e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2014\u2212\ufe63]/g, '-')
    .replace(/\u066b/g, decimal)
    .replace(/\u066a/g, '%')
    .trim()
    .replace(/[\s'’\u066c]/g, ' ');
}

// In thousands, or in India's lakhs and crores, with one mark throughout.
export const GROUPED = /^[1-9]\d{0,2}([., ])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

const CURRENCY = /^(?:[A-Z]{0,3}\p{Sc}|kr\.?|Rs\.?|Rp|zł|Kč|Ft|lei|руб\.?|円|元|원)$/u;

let currencyCodes: ReadonlySet<string> | undefined;

function isCurrency(text: string): boolean {
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return CURRENCY.test(text) || currencyCodes.has(text);
}

/** A currency or percent sign, with the space that parts it from the number. */
export interface Unit {
  prefix?: string;
  suffix?: string;
}

const WITH_UNIT = /^([+-]?) ?([^\d ,.+-]+\.?? ?)??([+-]?[\d.,][\d., ]*?(?:e[+-]?\d+)?)( ?[^\d ,.+-]+\.?)?$/i;

/** Parts a `plainNumber` from its currency or percent sign. Brackets are an accountant's minus. */
export function splitUnit(plain: string): { number: string; unit: Unit } | undefined {
  if (plain.length > 400) return undefined;
  const signed = plain.endsWith(')') ? plain.replace(/^([^\d(]*)\(([^+-]+)\)$/, '-$1$2') : plain;
  const [, sign, prefix, digits, suffix] = WITH_UNIT.exec(signed) ?? [];
  const unit = (prefix ?? suffix)?.trim();
  if (!digits || (prefix && suffix) || (unit && unit !== '%' && !isCurrency(unit))) return undefined;
  return { number: sign + digits, unit: prefix ? { prefix } : suffix ? { suffix } : {} };
}

/** A number in a column whose decimal mark is known, in the digits that a server would send. */
export function readWrittenNumber(
  text: string,
  decimal: '.' | ',',
): { digits: string; unit: Unit } | undefined {
  const split = splitUnit(plainNumber(text, decimal));
  const [, sign, body, exponent = ''] = /^([+-]?)([\d., ]+)(e.*)?$/i.exec(split?.number ?? '') ?? [];
  if (!split || !body) return undefined;
  const mark = body.indexOf(decimal);
  const whole = mark < 0 ? body : body.slice(0, mark);
  const fraction = body.slice(whole.length + 1);
  if (/\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) return undefined;
  const digits = `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '')}${fraction && `.${fraction}`}${exponent}`;
  const isNumber = exponent ? parseDecimal(digits) : whole || fraction;
  return isNumber ? { digits, unit: split.unit } : undefined;
}
