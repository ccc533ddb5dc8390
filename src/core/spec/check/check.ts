import { quote } from '../../base/text/quote.js';
import { attempt, SpecError } from '../format/error.js';
import { LIMITS, shapeOf } from '../format/shape.js';
import type { Combinator, Quantifier, Spec, SpecOptions } from '../format/types.js';
import { resolvePath, rootOf, type Target } from '../schema/path.js';
import type { RelationField } from '../schema/types.js';
import { extendPrefix, NO_PREFIX, realPath, type Prefix } from '../write/map-fields.js';
import { checkRule, fixRule, type Rule } from './rule.js';

export interface Quantified {
  kind: 'quantified';
  quantifier: Quantifier;
  target: Target;
  /** Undefined where any related row will do. */
  child: Clause | undefined;
  spec: Spec;
}

/** A checked condition, which is what every backend and the builder read. Empty specs are gone from it. */
export type Clause =
  | Rule
  | Quantified
  | { kind: 'group'; combinator: Combinator; children: readonly Clause[]; spec: Spec }
  | { kind: 'not'; child: Clause; spec: Spec };

export interface Checked {
  /** A copy of the input, as written. */
  spec: Spec;
  /** Undefined where there is no condition. */
  clause: Clause | undefined;
}

export function resolveToMany(from: RelationField, path: string, at: readonly number[] = []): Target {
  const target = resolvePath(from, path, at);
  if (target.field.type !== 'relation' || !target.field.many) {
    throw new SpecError(
      `${quote(path)} is not a to-many relation, so it takes no quantifier. Use a plain rule.`,
      at,
    );
  }
  return target;
}

interface Extras {
  /** The rows that the spec is about, where those are not the root's. */
  from?: RelationField;
  /** Given today's day number, relative rules come out fixed, as a backend needs them. */
  today?: number;
  /** Gives a clause to put in place of a rule or quantifier that does not fit the schema. */
  standIn?(fault: SpecError, written: Spec): Clause;
}

export function checkSpec(
  input: unknown,
  { schema, fieldMapping, allowRegex }: SpecOptions,
  { from: start, today, standIn }: Extras = {},
): Checked {
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema)) {
    throw new TypeError(`The schema is ${quote(schema)}. Pass an object of fields, or inferSchema(rows).`);
  }
  let rules = 0;
  function countRule(at: readonly number[]): void {
    if (++rules <= LIMITS.rules) return;
    throw new SpecError('The spec has more than 10,000 rules. Use "in" for many values of one field.', at);
  }

  function check(value: unknown, from: RelationField, prefix: Prefix, at: readonly number[]): Checked {
    const shape = shapeOf(value, at);
    const refuse = (fault: SpecError): Checked => {
      if (!standIn) throw fault;
      return { spec: value as Spec, clause: standIn(fault, value as Spec) };
    };
    switch (shape.kind) {
      case 'empty':
        return { spec: value === null ? null : [], clause: undefined };
      case 'rule': {
        countRule(at);
        const rule = attempt(() =>
          checkRule(shape, realPath(shape.path, fieldMapping, prefix), from, allowRegex, at),
        );
        if (rule instanceof SpecError) return refuse(rule);
        return { spec: rule.spec, clause: today === undefined ? rule : fixRule(rule, today) };
      }
      case 'not': {
        const inner = check(shape.child, from, prefix, [...at, 1]);
        const spec: Spec = ['not', inner.spec];
        return { spec, clause: inner.clause && { kind: 'not', child: inner.clause, spec } };
      }
      case 'group': {
        const { combinator } = shape;
        const inner = shape.children.map((child, i) => check(child, from, prefix, [...at, i + 1]));
        const spec: Spec = [combinator, ...inner.map((child) => child.spec)];
        const children = inner.flatMap((child) => child.clause ?? []);
        return { spec, clause: children.length ? { kind: 'group', combinator, children, spec } : undefined };
      }
      case 'quantified': {
        const { quantifier, path } = shape;
        const real = realPath(path, fieldMapping, prefix);
        const target = attempt(() => resolveToMany(from, real, at));
        if (target instanceof SpecError) return refuse(target);
        const inner = check(shape.child, target.field as RelationField, extendPrefix(prefix, path, real), [
          ...at,
          2,
        ]);
        if (!inner.clause) countRule(at);
        const spec: Spec = [quantifier, path, inner.spec];
        return { spec, clause: { kind: 'quantified', quantifier, target, child: inner.clause, spec } };
      }
    }
  }
  return check(input, start ?? rootOf(schema), NO_PREFIX, []);
}
