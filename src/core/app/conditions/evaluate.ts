import { isObject } from '../../base/data/is-object.js';
import { quote } from '../../base/text/quote.js';
import { parseCondition } from './parse.js';
import { isPath, type Condition, type Operand } from './types.js';
import { areEqual, isTruthy, readPath } from './values.js';

export interface ConditionOptions {
  /** Answers for a permission, or gives undefined while that is not known. `object` is null for the whole class. */
  can?(permission: string, object: unknown): boolean | undefined;
  /** The field that holds a record's key. @default 'pk', or else 'id' */
  pk?: string;
}

/** A promise, a `Response` and `{ allowed: false }` are all truthy, so only a boolean is an answer. */
export function requireAnswer(permission: string, answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  const found = answer instanceof Promise ? 'a promise, which only "fetch" may give' : quote(answer);
  throw new TypeError(`The answer for the permission ${quote(permission)} is ${found}. Give true or false.`);
}

function refuse(part: unknown): never {
  throw new TypeError(
    `${quote(part)} is not a condition. Build one with createConditions or parseCondition.`,
  );
}

/**
 * Whether a condition, or its text, holds. It goes from left to right and asks for no more than it needs.
 * At a permission that is not known it stops and gives undefined, which no `not` turns into true.
 */
export function evaluateCondition(
  test: string | Condition,
  context: object,
  { can, pk }: ConditionOptions = {},
): boolean | undefined {
  const read = (path: unknown): unknown =>
    typeof path === 'string' && isPath(path) ? readPath(context, path) : refuse(path);
  const valueOf = (operand: Operand): unknown => (isObject(operand) ? operand.value : read(operand));

  function permits(permission: string, path: string | null): boolean | undefined {
    if (!can) throw new TypeError(`Nothing answers for the permission ${quote(permission)}. Give "can".`);
    const object = path === null ? null : read(path);
    // Asking would turn a question about one row into one about the whole class.
    if (path !== null && object == null) return false;
    const answer = can(permission, object);
    return answer === undefined ? undefined : requireAnswer(permission, answer);
  }

  function holds(condition: Condition): boolean | undefined {
    if (!isObject(condition)) return isTruthy(read(condition));
    const { length } = condition;
    if (condition[0] === 'eq' && length === 3)
      return areEqual(valueOf(condition[1]), valueOf(condition[2]), pk);
    if (condition[0] === 'can' && length === 3) return permits(condition[1], condition[2]);
    if (condition[0] === 'not' && length === 2) {
      const inner = holds(condition[1]);
      return inner === undefined ? undefined : !inner;
    }
    if ((condition[0] !== 'and' && condition[0] !== 'or') || length < 2) return refuse(condition);
    const undecided = condition[0] === 'and';
    for (const part of condition.slice(1)) {
      const result = holds(part);
      if (result !== undecided) return result;
    }
    return undecided;
  }

  return holds(typeof test === 'string' ? parseCondition(test) : test);
}
