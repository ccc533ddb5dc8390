import { keySteps, rootOf } from '../schema/path.js';
import { checkSpec, type Clause, type Quantified } from '../spec/check.js';
import type { Rule } from '../spec/rule.js';
import type { Spec, SpecOptions } from '../spec/types.js';
import { getZone, type Zone } from '../values/zone.js';
import { close, group, type Join, type Open, type Test } from './joins.js';
import { compileMatcher } from './matchers.js';
import { stretchesOf, type Getter, type Place } from './row-access.js';

export interface CompileOptions extends SpecOptions {
  /** The IANA zone for date parts, and for datetimes that have no offset. @default 'UTC' */
  timeZone?: string;
}

/** The joins that rules share, by path. Under a `not` there are none: each rule asks on its own. */
type Shared = Map<string, Join> | undefined;

function openRule(rule: Rule, place: Place, zone: Zone, shared: Shared): Open {
  const { steps, field } = rule.target;
  // A related row that is there is not null, even if its key was left out.
  const toValue = rule.lookup === 'isnull' ? steps : [...steps, ...keySteps(field)];
  const stretches = stretchesOf(place, toValue);
  const joins: Join[] = [];
  const fromLastJoin = (get: Getter): Getter => {
    const join = joins.at(-1);
    return join ? () => get(join.current) : get;
  };
  for (const { get, end } of stretches.slice(0, -1)) {
    const join = shared?.get(end.path) ?? { rows: fromLastJoin(get), current: undefined };
    shared?.set(end.path, join);
    joins.push(join);
  }
  const getValue = fromLastJoin(stretches.at(-1)!.get);
  const matches = compileMatcher(rule, zone);
  return { joins, test: (row) => matches(getValue(row)) };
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

function open(clause: Clause, place: Place, zone: Zone, shared: Shared): Open {
  switch (clause.kind) {
    case 'rule':
      return openRule(clause, place, zone, shared);
    case 'quantified':
      return { joins: [], test: compileQuantified(clause, place, zone) };
    case 'not': {
      const test = close(open(clause.child, place, zone, undefined));
      return { joins: [], test: (row) => !test(row) };
    }
    case 'group':
      return group(
        clause.combinator,
        clause.children.map((child) => open(child, place, zone, shared)),
      );
  }
}

function compileClause(clause: Clause | undefined, place: Place, zone: Zone): Test {
  return clause ? close(open(clause, place, zone, new Map())) : () => true;
}

/**
 * A spec as a test of one row, true for the rows that Django would return on PostgreSQL.
 * @throws SpecError at once for a bad spec. The test throws a TypeError for a row that does not fit the schema.
 */
export function compileSpec(spec: Spec, options: CompileOptions): (row: object) => boolean {
  const { clause } = checkSpec(spec, options);
  return compileClause(clause, { relation: rootOf(options.schema), path: '' }, getZone(options.timeZone));
}
