import { coded, type Coded, type ExpectedValue } from '../../base/text/codes.js';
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

function isOfType(value: unknown, type: ScalarType, special?: Behaviour): boolean {
  const { read } = valueTypeOf({ type, special });
  return typeof value !== 'object' && read(value, UTC) !== undefined && special?.accepts?.(value) !== false;
}

/** How to mend a value that a rule on this type cannot take, or undefined where it can. */
export function valueFault(value: unknown, type: ScalarType, special?: Behaviour): string | undefined {
  if (!isOfType(value, type, special)) return `Write ${valueTypeOf({ type, special }).expects}.`;
  const needsEveryDigit = type === 'integer' || type === 'text';
  if (needsEveryDigit && typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return 'A JSON number this large loses digits. Write it as a string.';
  }
  if (typeof value === 'string' && /[\0\p{Cs}]/u.test(value)) {
    return 'A database cannot hold a NUL character or half a surrogate pair. Take it out.';
  }
  return undefined;
}

/** The kind of value to ask for in place of one. A value of the right kind that is refused all the same has none. */
export function expectedFor(
  value: unknown,
  type: ScalarType,
  { field, special }: Target,
): ExpectedValue | undefined {
  if (special?.own || isOfType(value, type, special)) return undefined;
  return special && field.type !== 'relation' ? field.type : type;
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
  target: Target,
  argument: unknown,
  at: readonly number[],
): asserts argument is Argument {
  const type = argumentType(lookup, target.type);
  function refuse(given: unknown, fault: string | undefined, expected?: ExpectedValue, why?: Coded): void {
    if (!fault) return;
    const value = quote(given);
    throw new SpecError(
      `"${lookup}" on ${quote(path)} cannot take ${value}. ${fault}`,
      at,
      why ?? coded('invalid_value', { value, path, expected }),
    );
  }
  function checkValue(value: unknown): void {
    const fault = value === null ? 'Use "isnull" to ask for null.' : valueFault(value, type, target.special);
    if (fault) refuse(value, fault, expectedFor(value, type, target));
  }

  const shape = lookups[lookup];
  if (shape === 'flag')
    return refuse(argument, typeof argument === 'boolean' ? undefined : 'Write true or false.', 'boolean');
  if (shape === 'period') return refuse(argument, periodFault(argument), 'period');
  if (shape === 'list' || shape === 'pair') {
    if (!Array.isArray(argument)) return refuse(argument, 'Write a list of values.', shape);
    if (shape === 'pair' && argument.length !== 2)
      refuse(argument, 'Write two values: [lowest, highest].', shape);
    if (argument.length > LIMITS.values)
      refuse(
        argument.slice(0, 40),
        'A list holds at most 100,000 values.',
        shape,
        coded('too_many_values', { limit: LIMITS.values }),
      );
    for (const value of argument) if (value !== null || shape === 'pair') checkValue(value);
    return;
  }
  if (argument === null && (lookup === 'exact' || lookup === 'iexact')) return;
  checkValue(argument);
  if (shape === 'pattern') refuse(argument, patternFault(argument as Scalar), shape);
}
