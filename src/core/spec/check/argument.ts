import { quote } from '../../base/text/quote.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { SpecError } from '../format/error.js';
import { argumentType, lookups, type Lookup } from '../format/lookups.js';
import { periodFault } from '../format/period.js';
import { toRegExp } from '../format/regex.js';
import { LIMITS } from '../format/shape.js';
import type { Argument, Scalar } from '../format/types.js';
import { valueTypeOf, type Target } from '../schema/path.js';
import type { Behaviour } from '../schema/special.js';

/** A copy of an argument, with `Date` and `bigint` values in their JSON form. */
export function toJsonArgument(argument: unknown): unknown {
  const convert = (value: unknown): unknown => {
    if (typeof value === 'bigint') return String(value);
    return value instanceof Date ? (value.toJSON() ?? String(value)) : value;
  };
  return Array.isArray(argument) ? Array.from(argument, convert) : convert(argument);
}

/** How to mend a value that a rule on this type cannot take, or undefined where it can. */
export function valueFault(value: unknown, type: ScalarType, special?: Behaviour): string | undefined {
  const { read, expects } = valueTypeOf({ type, special });
  if (typeof value === 'object' || read(value, UTC) === undefined || special?.accepts?.(value) === false)
    return `Write ${expects}.`;
  const needsEveryDigit = type === 'integer' || type === 'text';
  if (needsEveryDigit && typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return 'A JSON number this large loses digits. Write it as a string.';
  }
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value)) {
    return 'A database cannot hold a NUL character or half a surrogate pair. Take it out.';
  }
  return undefined;
}

function patternFault(pattern: Scalar): string | undefined {
  try {
    // Engines compile on first use, and only then find a pattern too large.
    toRegExp(String(pattern), false).test('');
    return undefined;
  } catch (error) {
    return `Mend the regular expression: ${(error as Error).message.split(': ').at(-1)}.`;
  }
}

/** Checks a rule's argument against its lookup and the type of the value at `path`. */
export function checkArgument(
  lookup: Lookup,
  path: string,
  { type, special }: Target,
  argument: unknown,
  at: readonly number[],
): asserts argument is Argument {
  const refuse = (value: unknown, fault: string | undefined): void => {
    if (fault) throw new SpecError(`"${lookup}" on ${quote(path)} cannot take ${quote(value)}. ${fault}`, at);
  };
  const checkValue = (value: unknown): void =>
    refuse(
      value,
      value === null
        ? 'Use "isnull" to ask for null.'
        : valueFault(value, argumentType(lookup, type), special),
    );

  const shape = lookups[lookup];
  if (shape === 'flag')
    return refuse(argument, typeof argument === 'boolean' ? undefined : 'Write true or false.');
  if (shape === 'period') return refuse(argument, periodFault(argument));
  if (shape === 'list' || shape === 'pair') {
    if (!Array.isArray(argument)) return refuse(argument, 'Write a list of values.');
    if (shape === 'pair' && argument.length !== 2) refuse(argument, 'Write two values: [lowest, highest].');
    if (argument.length > LIMITS.values)
      refuse(argument.slice(0, 40), 'A list holds at most 100,000 values.');
    for (const value of argument) if (value !== null || shape === 'pair') checkValue(value);
    return;
  }
  if (argument === null && (lookup === 'exact' || lookup === 'iexact')) return;
  checkValue(argument);
  if (shape === 'pattern') refuse(argument, patternFault(argument as Scalar));
}
