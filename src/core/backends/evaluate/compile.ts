import { getZone, type Zone } from '../../base/values/zone.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause, Quantified } from '../../spec/check/clause.js';
import { plan, type Share } from '../../spec/check/plan.js';
import type { Rule } from '../../spec/check/rule.js';
import { todayIn, type NowOptions } from '../../spec/format/period.js';
import type { Combinator, ExpressionSpec, SpecOptions } from '../../spec/format/types.js';
import { keySteps, rootOf } from '../../spec/schema/path.js';
import { compileAggregate, compileComparison } from './expressions.js';
import { compileKeyTest, compileMatcher, readsAsWritten } from './matchers.js';
import { enter, stretchesOf, type Getter, type Place } from './row-access.js';
import { withShortcut } from './shortcuts.js';

export interface CompileOptions extends SpecOptions, NowOptions {
  /** The IANA zone for date parts, relative dates, and datetimes that have no offset. @default 'UTC' */
  timeZone?: string;
}

type Test = (row: unknown) => boolean;

interface Join {
  /** Its related rows, given the root row, once the joins before it on the path hold a row. */
  rows: Getter;
  current: unknown;
}

function combine(combinator: Combinator, tests: readonly Test[]): Test {
  const [first, second] = tests as [Test, Test];
  if (tests.length === 2) {
    return combinator === 'and' ? (row) => first(row) && second(row) : (row) => first(row) || second(row);
  }
  const decisive = combinator === 'or';
  return (row) => {
    for (let i = 0; i < tests.length; i++) if (tests[i]!(row) === decisive) return decisive;
    return !decisive;
  };
}

function someRow(join: Join, test: Test): Test {
  return (row) => {
    const rows = (join.rows(row) ?? []) as readonly unknown[];
    let found: boolean;
    let i = 0;
    do {
      join.current = rows[i];
      found = test(row);
    } while (!found && ++i < rows.length);
    join.current = undefined;
    return found;
  };
}

function compileRule(
  rule: Rule,
  place: Place,
  zone: Zone,
  share: Share<Join>,
): { joins: Join[]; test: Test } {
  const { steps, field } = rule.target;
  // A related row that is there is not null, even if its key was left out.
  const toValue = rule.lookup === 'isnull' ? steps : [...steps, ...keySteps(field)];
  const stretches = stretchesOf(place, toValue, readsAsWritten(rule));
  const joins: Join[] = [];
  const fromLastJoin = (get: Getter): Getter => {
    const join = joins.at(-1);
    return join ? () => get(join.current) : get;
  };
  for (const { get, end } of stretches.slice(0, -1)) {
    joins.push(share(end.path, () => ({ rows: fromLastJoin(get), current: undefined })));
  }
  const getValue = fromLastJoin(stretches.at(-1)!.get);
  const testKey = rule.lookup === 'isnull' ? undefined : compileKeyTest(rule, zone);
  const matches = compileMatcher(rule, testKey, zone);
  const test: Test = (row) => matches(getValue(row));
  return { joins, test: testKey && !joins.length ? withShortcut(rule, toValue, testKey, test) : test };
}

function compileQuantified({ quantifier, target, child }: Quantified, place: Place, zone: Zone): Test {
  const stretches = stretchesOf(place, target.steps).slice(0, -1);
  const matches = compileClause(child, stretches.at(-1)!.end, zone);
  const decides: Test = quantifier === 'all' ? (row) => !matches(row) : matches;
  const found = stretches.reduceRight<Test>(
    (test, { get }) =>
      (row) =>
        (get(row) as readonly unknown[] | undefined)?.some(test) ?? false,
    decides,
  );
  return quantifier === 'any' ? found : (row) => !found(row);
}

export function compileClause(clause: Clause | undefined, place: Place, zone: Zone): Test {
  if (!clause) return () => true;
  return plan<Join, Test>(clause, {
    questions: (share) => ({
      rule: (rule) => compileRule(rule, place, zone, share),
      quantified: (quantified) => ({ joins: [], test: compileQuantified(quantified, place, zone) }),
      comparison: (comparison) => ({ joins: [], test: compileComparison(comparison, place, zone) }),
      aggregate(aggregate) {
        const matches = compileClause(aggregate.where, aggregate.target.steps.reduce(enter, place), zone);
        return { joins: [], test: compileAggregate(aggregate, matches, place, zone) };
      },
    }),
    not: (test) => (row) => !test(row),
    combine,
    someRow,
  });
}

/**
 * A spec as a test of one row, true for the rows that Django would return on PostgreSQL.
 * @throws SpecError at once for a bad spec. The test throws a TypeError for a row that does not fit the schema.
 */
export function compileSpec(spec: ExpressionSpec, options: CompileOptions): (row: object) => boolean {
  const { clause } = checkSpec(spec, options, { today: todayIn(options) });
  return compileClause(clause, { relation: rootOf(options.schema), path: '' }, getZone(options.timeZone));
}
