import { compileSpec, type CompileOptions } from '../../backends/evaluate/compile.js';
import { AVERAGE_PLACES, compileMeasure } from '../../backends/evaluate/expressions.js';
import { enter, pathGetter, stretchesOf, type Place } from '../../backends/evaluate/row-access.js';
import { byKind } from '../../base/data/by-kind.js';
import { getZone } from '../../base/values/zone.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Aggregate, Clause } from '../../spec/check/clause.js';
import type {
  Combinator,
  ExpressionSpec,
  Quantifier,
  Spec,
  WithExpressions,
} from '../../spec/format/types.js';
import { keySteps, rootOf, type Target } from '../../spec/schema/path.js';
import { mapFields } from '../../spec/write/map-fields.js';

/** How a row fared with a spec, or with one clause of it. */
export type Verdict = {
  /** The clause, with real paths in place of friendly names. */
  spec: Spec;
  passed: boolean;
} & (
  | { kind: 'empty' }
  | {
      kind: 'rule';
      /** What the row holds at the rule's field: one value, or one for each related row. */
      values: readonly unknown[];
    }
  | {
      kind: 'group';
      combinator: Combinator;
      children: readonly Verdict[];
      /** Every child passed and the group did not, since no single related row passes them all. */
      apart: boolean;
    }
  | { kind: 'not'; child: Verdict }
  | { kind: 'quantified'; quantifier: Quantifier; related: readonly { row: unknown; verdict: Verdict }[] }
);

/** A `Verdict` on a spec that may hold expressions. */
export type ExpressionVerdict = { spec: ExpressionSpec; passed: boolean } & (
  | { kind: 'empty' }
  | { kind: 'rule'; values: readonly unknown[] }
  /** `values` are what the row holds at the two fields. */
  | { kind: 'comparison'; values: readonly [unknown, unknown] }
  /** `value` is the count or the total. A lowest or highest is given as its row holds it. */
  | { kind: 'aggregate'; value: unknown }
  | { kind: 'group'; combinator: Combinator; children: readonly ExpressionVerdict[]; apart: boolean }
  | { kind: 'not'; child: ExpressionVerdict }
  | {
      kind: 'quantified';
      quantifier: Quantifier;
      related: readonly { row: unknown; verdict: ExpressionVerdict }[];
    }
);

type Judge = (row: unknown) => ExpressionVerdict;

type Stretches = ReturnType<typeof stretchesOf>;

/** The rows at the end of stretches that each end at a to-many relation. */
const rowsAlong = (stretches: Stretches, row: unknown): unknown[] =>
  stretches.reduce((rows, { get }) => rows.flatMap((each) => get(each) ?? []), [row]);

function testAt({ relation, path }: Place, spec: Spec, options: CompileOptions): (row: unknown) => boolean {
  if (!path) return compileSpec(spec, options) as (row: unknown) => boolean;
  // A related row is tested as the only one of its relation, so that `pk` and bare keys keep their meaning.
  const test = compileSpec(['any', path, spec], { ...options, schema: { [path]: relation } });
  return (row) => test({ [path]: [row] });
}

function valueGetter({ steps, field }: Target, place: Place): (row: unknown) => unknown {
  const get = pathGetter(place, [...steps, ...keySteps(field)]);
  return (row) => get(row) ?? null;
}

function resultGetter(
  aggregate: Aggregate,
  place: Place,
  options: CompileOptions,
): (row: unknown) => unknown {
  const { name, target, of, where } = aggregate;
  const inside = target.steps.reduce(enter, place);
  const matches = testAt(inside, where?.spec ?? [], options);
  const measure = compileMeasure(aggregate, matches, {
    place,
    zone: getZone(options.timeZone),
    places: AVERAGE_PLACES,
  });
  return (row) => {
    const { key, source } = measure(row);
    if (key === undefined) return null;
    return source === undefined ? (name === 'avg' ? Number(key) : key) : valueGetter(of!, inside)(source);
  };
}

function judgeOf(clause: Clause | undefined, place: Place, isTied: boolean, options: CompileOptions): Judge {
  if (!clause) return () => ({ kind: 'empty', spec: [], passed: true });
  const { spec } = clause;
  return byKind<Clause, Judge>(clause, {
    rule({ target }) {
      const test = testAt(place, spec, options);
      const stretches = stretchesOf(place, [...target.steps, ...keySteps(target.field)]);
      const { get } = stretches.pop()!;
      return (row) => ({
        kind: 'rule',
        spec,
        passed: test(row),
        values: rowsAlong(stretches, row).map((each) => get(each) ?? null),
      });
    },
    comparison({ target, other }) {
      const test = testAt(place, spec, options);
      const [left, right] = [valueGetter(target, place), valueGetter(other, place)];
      return (row) => ({ kind: 'comparison', spec, passed: test(row), values: [left(row), right(row)] });
    },
    aggregate(aggregate) {
      const test = testAt(place, spec, options);
      const getResult = resultGetter(aggregate, place, options);
      return (row) => ({ kind: 'aggregate', spec, passed: test(row), value: getResult(row) });
    },
    not({ child: inner }) {
      const judge = judgeOf(inner, place, false, options);
      return (row) => {
        const child = judge(row);
        return { kind: 'not', spec, passed: !child.passed, child };
      };
    },
    group({ combinator, children: members }) {
      const judges = members.map((child) => judgeOf(child, place, isTied, options));
      const together = isTied && combinator === 'and' ? testAt(place, spec, options) : undefined;
      return (row) => {
        const children = judges.map((judge) => judge(row));
        const alone = children[combinator === 'and' ? 'every' : 'some']((child) => child.passed);
        const apart = alone && together?.(row) === false;
        return { kind: 'group', spec, passed: alone && !apart, combinator, children, apart };
      };
    },
    quantified({ quantifier, target, child }) {
      const stretches = stretchesOf(place, target.steps).slice(0, -1);
      const judge = judgeOf(child, stretches.at(-1)!.end, true, options);
      return (row) => {
        const related = rowsAlong(stretches, row).map((each) => ({ row: each, verdict: judge(each) }));
        const isFound = related.some(({ verdict }) => verdict.passed === (quantifier !== 'all'));
        return { kind: 'quantified', spec, passed: isFound === (quantifier === 'any'), quantifier, related };
      };
    },
  });
}

/**
 * Which rules of a spec a row passed and failed. The verdict at the top is the one that `compileSpec` gives.
 * @throws SpecError for a bad spec, and TypeError for a row that does not fit the schema.
 */
export function explain(
  spec: ExpressionSpec,
  row: object,
  options: WithExpressions<CompileOptions>,
): ExpressionVerdict;
export function explain(spec: Spec, row: object, options: CompileOptions): Verdict;
export function explain(spec: ExpressionSpec, row: object, options: CompileOptions): ExpressionVerdict {
  const { fieldMapping, now = Date.now(), ...rest } = options;
  // Checked as written first, so that an error quotes the caller's own names.
  const written = checkSpec(spec, options);
  const { clause } = fieldMapping ? checkSpec(mapFields(written.spec, fieldMapping), rest) : written;
  return judgeOf(clause, { relation: rootOf(rest.schema), path: '' }, true, { ...rest, now })(row);
}
