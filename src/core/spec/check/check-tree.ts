import { byKind } from '../../base/data/by-kind.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { attempt, SpecError } from '../format/error.js';
import { LIMITS, shapeOf, type Shape } from '../format/shape.js';
import type { Spec, SpecOptions } from '../format/types.js';
import { resolvePath, rootOf, type Target } from '../schema/path.js';
import type { RelationField } from '../schema/types.js';
import { checkMeasure } from './aggregate.js';
import type { Clause, LenientClause } from './clause.js';
import { checkComparison } from './comparison.js';
import { withNulls, checkRule, fixRule } from './rule.js';

// Inside the library a spec is taken apart only by `shapeOf`, so `Spec` stands for one with expressions too.
export interface Checked<Tree = Clause> {
  /** A copy of the input, as written. */
  spec: Spec;
  /** Undefined where there is no condition. */
  clause: Tree | undefined;
}

export function resolveToMany(from: RelationField, path: string, at: readonly number[] = []): Target {
  const target = resolvePath(from, path, at);
  if (target.field.type !== 'relation' || !target.field.many) {
    throw new SpecError(
      `${quote(path)} is not a to-many relation, so it takes no quantifier, count or total. Use a plain rule.`,
      at,
      coded('not_to_many', { path }),
    );
  }
  return target;
}

/** What the paths about some rows really are. */
export interface Names {
  real(path: string): string;
  /** The names for the rows of a relation. */
  inside(path: string): Names;
}

const AS_WRITTEN: Names = { real: (path) => path, inside: () => AS_WRITTEN };

type PlainOptions = Omit<SpecOptions, 'fieldMapping'>;

export interface Extras {
  /** The rows that the spec is about, where those are not the root's. */
  from?: RelationField;
  /** Given today's day number, relative rules come out fixed, as a backend needs them. */
  today?: number;
}

export function checkTree(
  input: unknown,
  { schema, allowRegex, allowExpressions }: PlainOptions,
  {
    from: start,
    today,
    keepsFaults,
    names: top = AS_WRITTEN,
  }: Extras & { keepsFaults: boolean; names?: Names },
): Checked<LenientClause> {
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema)) {
    throw new TypeError(`The schema is ${quote(schema)}. Pass an object of fields, or inferSchema(rows).`);
  }
  let rules = 0;
  function countRule(at: readonly number[]): void {
    if (++rules <= LIMITS.rules) return;
    throw new SpecError(
      'The spec has more than 10,000 rules. Use "in" for many values of one field.',
      at,
      coded('too_many_rules', { limit: LIMITS.rules }),
    );
  }

  function check(
    value: unknown,
    from: RelationField,
    names: Names,
    at: readonly number[],
  ): Checked<LenientClause> {
    function refuse(fault: SpecError): Checked<LenientClause> {
      if (!keepsFaults) throw fault;
      return { spec: value as Spec, clause: { kind: 'faulty', fault, spec: value as Spec } };
    }
    function expression<Result>(step: () => Result): Result | SpecError {
      countRule(at);
      if (allowExpressions) return attempt(step);
      return new SpecError(
        `${quote(value)} is an expression. Those are off unless allowExpressions is set.`,
        at,
        coded('expressions_off'),
      );
    }
    const resolve = (path: string): Target => resolvePath(from, names.real(path), at);
    return byKind<Shape, Checked<LenientClause>>(shapeOf(value, at), {
      empty: () => ({ spec: value === null ? null : [], clause: undefined }),
      rule(shape) {
        countRule(at);
        const rule = attempt(() => checkRule(shape, names.real(shape.path), from, allowRegex, at));
        if (rule instanceof SpecError) return refuse(rule);
        return { spec: rule.spec, clause: withNulls(today === undefined ? rule : fixRule(rule, today)) };
      },
      comparison(shape) {
        const clause = expression(() =>
          checkComparison(shape, resolve(shape.path), resolve(shape.other), at),
        );
        return clause instanceof SpecError ? refuse(clause) : { spec: clause.spec, clause };
      },
      aggregate(shape) {
        const { lookup, name, path } = shape;
        const real = names.real(path);
        const inside = names.inside(path);
        const ofPath = shape.of === undefined ? [] : [shape.of];
        const checked = expression(() => {
          const target = resolveToMany(from, real, at);
          const [of] = ofPath.map((each) =>
            resolvePath(target.field as RelationField, inside.real(each), at),
          );
          return { name, target, of, rule: checkMeasure(shape, { name, target, of }, at) };
        });
        if (checked instanceof SpecError) return refuse(checked);
        const where = check(shape.where, checked.target.field as RelationField, inside, [...at, 1, 2]);
        const spec = [lookup, [name, path, where.spec, ...ofPath], checked.rule.spec[2]] as unknown as Spec;
        const rule = today === undefined ? checked.rule : fixRule(checked.rule, today);
        return { spec, clause: { ...checked, kind: 'aggregate', where: where.clause, rule, spec } };
      },
      not({ child }) {
        const inner = check(child, from, names, [...at, 1]);
        const spec: Spec = ['not', inner.spec];
        return { spec, clause: inner.clause && { kind: 'not', child: inner.clause, spec } };
      },
      group({ combinator, children: written }) {
        const inner = written.map((child, i) => check(child, from, names, [...at, i + 1]));
        const spec: Spec = [combinator, ...inner.map((child) => child.spec)];
        const children = inner.flatMap((child) => child.clause ?? []);
        return { spec, clause: children.length ? { kind: 'group', combinator, children, spec } : undefined };
      },
      quantified({ quantifier, path, child }) {
        const real = names.real(path);
        const target = attempt(() => resolveToMany(from, real, at));
        if (target instanceof SpecError) return refuse(target);
        const related = target.field as RelationField;
        const inner = check(child, related, names.inside(path), [...at, 2]);
        if (!inner.clause) countRule(at);
        const spec: Spec = [quantifier, path, inner.spec];
        return { spec, clause: { kind: 'quantified', quantifier, target, child: inner.clause, spec } };
      },
    });
  }
  return check(input, start ?? rootOf(schema), top, []);
}

/** `checkSpec` without `fieldMapping`, which a builder never has. */
export function checkUnmapped(input: unknown, options: PlainOptions, extras?: Extras): Checked {
  return checkTree(input, options, { ...extras, keepsFaults: false }) as Checked;
}

/** `checkSpec` for a spec that may no longer fit the schema. Only one whose very shape is wrong throws. */
export function checkLeniently(
  input: unknown,
  options: PlainOptions,
  from?: RelationField,
): LenientClause | undefined {
  return checkTree(input, options, { from, keepsFaults: true }).clause;
}
