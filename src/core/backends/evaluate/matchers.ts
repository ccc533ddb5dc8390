import { rowError } from '../../base/data/row-error.js';
import { quote } from '../../base/text/quote.js';
import { upper } from '../../base/text/upper.js';
import { comparableTypes } from '../../base/values/comparable-types.js';
import { partReader } from '../../base/values/part-reader.js';
import { valueTypes, type Key, type ValueType } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import type { Rule } from '../../spec/check/rule.js';
import { argumentType, readsText, type Comparing } from '../../spec/format/lookups.js';
import { toRegExp } from '../../spec/format/regex.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import { pathOf, valueTypeOf, type Target } from '../../spec/schema/path.js';
import type { Behaviour } from '../../spec/schema/special.js';

type Matcher = (
  keys: readonly Key[],
  compare: ValueType['compare'],
  special?: Behaviour,
) => (key: Key) => boolean;

type TextMatcher = (wanted: string) => (text: string) => boolean;

const equals: TextMatcher = (wanted) => (text) => text === wanted;
const contains: TextMatcher = (wanted) => (text) => text.includes(wanted);
const startsWith: TextMatcher = (wanted) => (text) => text.startsWith(wanted);
const endsWith: TextMatcher = (wanted) => (text) => text.endsWith(wanted);

function onText(matcher: TextMatcher): Matcher {
  return ([wanted]) => matcher(wanted as string) as (key: Key) => boolean;
}

function anyCase(matcher: TextMatcher): Matcher {
  return onText((wanted) => {
    const test = matcher(upper(wanted));
    return (text) => test(upper(text));
  });
}

function pattern(ignoreCase: boolean): Matcher {
  return onText((wanted) => {
    const regex = toRegExp(wanted, ignoreCase);
    return (text) => regex.test(text);
  });
}

// prettier-ignore
const matchers: Record<Comparing, Matcher> = {
  exact: ([wanted]) => (key) => key === wanted,
  iexact: anyCase(equals),
  contains: onText(contains),
  icontains: anyCase(contains),
  startswith: onText(startsWith),
  istartswith: anyCase(startsWith),
  endswith: onText(endsWith),
  iendswith: anyCase(endsWith),
  in(keys) {
    const wanted = new Set(keys);
    return (key) => wanted.has(key);
  },
  gt: ([bound], compare) => (key) => compare(key, bound!) > 0,
  gte: ([bound], compare) => (key) => compare(key, bound!) >= 0,
  lt: ([bound], compare) => (key) => compare(key, bound!) < 0,
  lte: ([bound], compare) => (key) => compare(key, bound!) <= 0,
  range: ([low, high], compare) => (key) => compare(key, low!) >= 0 && compare(key, high!) <= 0,
  within: ([network], _, special) => special!.within!(network!),
  regex: pattern(false),
  iregex: pattern(true),
};

/** What spreadsheets and JavaScript write where a number or a date is missing. */
function standsForNull(value: unknown, isText: boolean): boolean {
  return value === '' ? !isText : Number.isNaN(value instanceof Date ? value.getTime() : value);
}

/** Whether a rule compares the text of a column that people wrote, and not the value that it stands for. */
export function readsAsWritten({ lookup, target: { scalar, parts } }: Rule): boolean {
  return (
    Boolean(scalar.written) &&
    !parts.length &&
    (readsText(lookup) || (scalar.type === 'text' && lookup !== 'isnull'))
  );
}

type KeyReader = (value: unknown) => Key | undefined;

function valueReader(target: Target, zone: Zone): KeyReader {
  const part = target.parts.at(-1);
  const { read } = valueTypeOf(target);
  return part ? partReader(target.scalar.type, part, zone) : (value) => read(value, zone);
}

const holdsText = ({ scalar, special }: Target): boolean => scalar.type === 'text' && !special?.cast;

/** Reads what a row holds at a target. Null is undefined, and a value that does not fit throws. */
export function strictReader(target: Target, zone: Zone, read = valueReader(target, zone)): KeyReader {
  const { type } = target.scalar;
  const isText = holdsText(target);
  return (value) => {
    if (value == null) return undefined;
    const key = read(value);
    if (key !== undefined || standsForNull(value, isText)) return key;
    throw rowError(
      pathOf(target.steps),
      `A row holds ${quote(value)} at ${quote(pathOf(target.steps))}, where the schema says ${target.special ? target.field.type : type}. ` +
        `Send ${(target.special ?? valueTypes[type]).expects}, or change the field's type.`,
    );
  };
}

function keyReader(rule: Rule, zone: Zone): KeyReader {
  const { lookup, target } = rule;
  if (readsAsWritten(rule) && target.type !== 'text')
    return (value) => (value instanceof Date ? (value.toJSON() ?? undefined) : String(value));
  const read = valueReader(target, zone);
  if (!readsText(lookup)) return read;
  return target.parts.length ? (value) => read(value)?.toString() : comparableOf(target).text!;
}

/** A rule other than `isnull`, as a test of a value that has been read. */
export function compileKeyTest({ lookup, target, argument }: Rule, zone: Zone): (key: Key) => boolean {
  const { read, compare } = target.special ?? comparableTypes[argumentType(lookup, target.type)];
  const keys = [argument].flat().flatMap((value) => (value === null ? [] : read(value, zone)!));
  return matchers[lookup as Comparing](keys, compare, target.special);
}

/** A rule as a test of the value that a row holds at the rule's path. `isnull` has no `test`. */
export function compileMatcher(
  rule: Rule,
  test: ((key: Key) => boolean) | undefined,
  zone: Zone,
): (value: unknown) => boolean {
  const { target, argument } = rule;
  const isText = holdsText(target);
  if (!test) return (value) => (value == null || standsForNull(value, isText)) === argument;

  const readKey = strictReader(target, zone, keyReader(rule, zone));
  return (value) => {
    const key = readKey(value);
    return key !== undefined && test(key);
  };
}
