import { isObject } from '../../base/data/is-object.js';
import type { Rule } from '../../spec/check/rule.js';
import type { Step } from '../../spec/schema/path.js';

type Test = (row: unknown) => boolean;

type Names = readonly [string, string?, string?];

const at = (holder: unknown, name: string): unknown =>
  isObject(holder) && !Array.isArray(holder) ? holder[name] : undefined;

/** The value at the end of plain nested objects, or undefined where anything on the way is out of the ordinary. */
function peek(row: unknown, a: string, b: string | undefined, c: string | undefined): unknown {
  const first = at(row, a);
  return b === undefined ? first : c === undefined ? at(first, b) : at(at(first, b), c);
}

function numberShortcut({ lookup, argument, target }: Rule, [a, b, c]: Names, full: Test): Test | undefined {
  const [first, second = first] = [argument].flat();
  if (
    !['exact', 'gt', 'gte', 'lt', 'lte', 'range'].includes(lookup) ||
    typeof first !== 'number' ||
    typeof second !== 'number'
  )
    return undefined;
  const low = lookup.startsWith('lt') ? -Infinity : first;
  const high = lookup.startsWith('gt') ? Infinity : second;
  const except = lookup === 'gt' || lookup === 'lt' ? first : NaN;
  const isWhole = target.type === 'integer';
  return (row) => {
    const value = peek(row, a, b, c);
    const fits = typeof value === 'number' && (isWhole ? Number.isInteger(value) : Number.isFinite(value));
    return fits ? value >= low && value <= high && value !== except : value !== null && full(row);
  };
}

/**
 * A quicker test for the usual row, which holds a number, a string or a boolean just where the schema says.
 * Each is one closure where the `full` test is a chain of them, and leaves any other row to that.
 */
export function withShortcut(
  rule: Rule,
  steps: readonly Step[],
  testKey: (key: string | number) => boolean,
  full: Test,
): Test {
  const { type, parts, special, scalar } = rule.target;
  if (scalar.written && type !== 'text') return full;
  if (parts.length || special || steps.length > 3 || steps.some(({ name }) => name in Object.prototype))
    return full;
  // A name that was cut from a path is a slower key than one that an object gave.
  const names = steps.map(({ name }) => Object.keys({ [name]: 0 })[0]) as unknown as Names;
  const [a, b, c] = names;
  if (type === 'text') {
    return (row) => {
      const value = peek(row, a, b, c);
      return typeof value === 'string' ? testKey(value) : value !== null && full(row);
    };
  }
  if (type === 'boolean') {
    const [ifFalse, ifTrue] = [testKey(0), testKey(1)];
    return (row) => {
      const value = peek(row, a, b, c);
      return value === true ? ifTrue : value === false ? ifFalse : value !== null && full(row);
    };
  }
  return (
    (type === 'integer' || type === 'decimal' || type === 'float'
      ? numberShortcut(rule, names, full)
      : undefined) ?? full
  );
}
