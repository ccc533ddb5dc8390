import type { Condition, Operand } from './types.js';

type Leaf = Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The dotted paths of a type. Past four names, as in a type that holds itself, any path is taken. */
type Paths<Holder, Above extends unknown[] = []> = unknown extends Holder
  ? string
  : Holder extends Leaf
    ? never
    : Holder extends object
      ? Above['length'] extends 4
        ? string
        : Holder extends readonly (infer Item)[]
          ? 'length' | `${number}` | `${number}.${Paths<Item, [...Above, 0]>}`
          : {
              [Name in keyof Holder & string]: Holder[Name] extends (...values: never[]) => unknown
                ? never
                : Name | `${Name}.${Paths<Holder[Name], [...Above, 0]>}`;
            }[keyof Holder & string]
      : never;

export interface Conditions<Path extends string, Permission extends string> {
  and(...parts: [Condition<Path>, ...Condition<Path>[]]): Condition<Path>;
  or(...parts: [Condition<Path>, ...Condition<Path>[]]): Condition<Path>;
  not(condition: Condition<Path>): Condition<Path>;
  /** Each side is a path, or `{ value }`. */
  eq(a: Operand<Path>, b: Operand<Path>): Condition<Path>;
  /** A permission on the object at a path, or with null on its whole class. */
  can(permission: Permission, object: Path | null): Condition<Path>;
}

/** Functions that build conditions. A path that `Context` does not have fails to compile. */
export function createConditions<
  Context extends object = Record<string, unknown>,
  Permission extends string = string,
>(): Conditions<Paths<Context>, Permission> {
  return {
    and: (...parts) => ['and', ...parts],
    or: (...parts) => ['or', ...parts],
    not: (condition) => ['not', condition],
    eq: (a, b) => ['eq', a, b],
    can: (permission, object) => ['can', permission, object],
  };
}
