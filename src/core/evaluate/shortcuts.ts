import type { Step } from '../schema/path.js';
import type { Rule } from '../spec/rule.js';

type Test = (row: unknown) => boolean;

/** The value at the end of plain nested objects, or undefined where anything on the way is out of the ordinary. */
function peek(row: unknown, names: readonly string[]): unknown {
  let value = row;
  for (let i = 0; i < names.length; i++) {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
    value = (value as Record<string, unknown>)[names[i]!];
  }
  return value;
}

function numberShortcut(
  { lookup, argument, target }: Rule,
  names: readonly string[],
  full: Test,
): Test | undefined {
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
    const value = peek(row, names);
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
  const { type, parts, special } = rule.target;
  if (parts.length || special || steps.some(({ name }) => name in Object.prototype)) return full;
  // A name that was cut from a path is a slower key than one that an object gave.
  const names = steps.map(({ name }) => Object.keys({ [name]: 0 })[0]!);
  if (type === 'text') {
    return (row) => {
      const value = peek(row, names);
      return typeof value === 'string' ? testKey(value) : value !== null && full(row);
    };
  }
  if (type === 'boolean') {
    const [ifFalse, ifTrue] = [testKey(0), testKey(1)];
    return (row) => {
      const value = peek(row, names);
      return value === true ? ifTrue : value === false ? ifFalse : value !== null && full(row);
    };
  }
  return (
    (type === 'integer' || type === 'decimal' || type === 'float'
      ? numberShortcut(rule, names, full)
      : undefined) ?? full
  );
}
