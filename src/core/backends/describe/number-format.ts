import { isObject } from '../../base/data/is-object.js';
import { orError } from '../../base/data/to-error.js';
import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { isNumeric } from '../../base/values/value-types.js';
import { keyName, pathOf, type Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';

// The options that neither round a number nor hide its sign.
// prettier-ignore
const LOSSLESS = [
  'style', 'currency', 'currencyDisplay', 'currencySign', 'unit', 'unitDisplay', 'useGrouping', 'numberingSystem',
  'minimumIntegerDigits', 'trailingZeroDisplay', 'localeMatcher',
];
// prettier-ignore
const OPTIONS = [
  ...LOSSLESS, 'minimumFractionDigits', 'maximumFractionDigits', 'minimumSignificantDigits', 'maximumSignificantDigits',
  'notation', 'compactDisplay', 'signDisplay', 'roundingMode', 'roundingIncrement', 'roundingPriority',
];

/** Also what `Intl` would pass over in silence. */
function faultIn(format: Intl.NumberFormatOptions): string | undefined {
  if (!isObject(format) || Array.isArray(format))
    return 'Write the options of Intl.NumberFormat, such as { "maximumFractionDigits": 1 }.';
  const unknown = Object.keys(format).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) return `There is no option ${quote(unknown)}. ${suggest(unknown, OPTIONS)}`;
  const idle = (['currency', 'unit'] as const).find((name) => format[name] && !format.style);
  if (idle) return `Add "style": "${idle}".`;
  const made = orError(() => new Intl.NumberFormat('en', format));
  return made instanceof Error ? made.message : undefined;
}

/** A field's `format`, checked. */
export function formatAt({ scalar: { format, type }, steps }: Target): Intl.NumberFormatOptions | undefined {
  // A schema that came from elsewhere may have a `format` of its own on text, such as "email".
  if (format == null || (!isNumeric(type) && typeof format === 'string')) return undefined;
  const fault = isNumeric(type) ? faultIn(format) : 'Only a number field takes one.';
  if (fault) throw new TypeError(`The format of the field ${quote(pathOf(steps))} cannot be used. ${fault}`);
  return format;
}

/** The same look, with up to 20 places. */
export function withoutRounding(format: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  return {
    ...Object.fromEntries(Object.entries(format).filter(([name]) => LOSSLESS.includes(name))),
    minimumFractionDigits: new Intl.NumberFormat('en', format).resolvedOptions().minimumFractionDigits ?? 0,
    maximumFractionDigits: 20,
  };
}

/** `userID`, `Order-Id` and `budget_year2` alike. */
const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu) ?? []).map((word) => word.toLowerCase());

// Words that only end as `userid` does.
const NOT_AN_ID =
  /(?:paid|valid)$|^(?:aid|bid|kid|mid|a?void|acid|covid|fluid|grid|hybrid|lipid|liquid|rapid|solid)$/;

const isId = (word: string): boolean => word === 'pk' || (word.endsWith('id') && !NOT_AN_ID.test(word));
/** `Order #` and `Invoice No.`, but not `Number of orders`. */
const isSerial = (name: string, words: readonly string[]): boolean =>
  /\S\s*#\s*$/.test(name) || (words.length > 1 && ['no', 'nr', 'number'].includes(words.at(-1)!));
const isYear = (word: string): boolean => word.endsWith('year') || word === 'yr' || word === 'fy';

/** Ids take no group marks. Nor do years, but `revenueLastYear` is no year once it has five digits. */
export function groupingAt({ steps, field, parts }: Target): false | 'min2' | 'auto' {
  const { name } = steps.at(-1)!;
  const holder = steps.at(-2)?.field as RelationField | undefined;
  if (parts.length || field.type === 'relation' || (holder && name === keyName(holder))) return false;
  const words = wordsOf(name);
  if (words.includes('per')) return 'auto';
  if (words.includes('id') || isId(words.at(-1) ?? '') || isSerial(name, words)) return false;
  return words.some(isYear) ? 'min2' : 'auto';
}
