import { identity } from '../../backends/describe/choices.js';
import { byKind } from '../../base/data/by-kind.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { argumentType, lookups } from '../../spec/format/lookups.js';
import type { Spec, SpecOptions } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import { withMidnight } from './whole-days.js';

const placeOf = ({ steps, parts }: Target): unknown => [steps.map((step) => step.name), parts];

function valuesOf({ lookup, target, argument }: Rule): string[] {
  const type = argumentType(lookup, target.type);
  // Whether two datetimes are one moment can depend on the time zone.
  const isAsWritten = type === 'datetime' || lookups[lookup] === 'period' || lookup === 'isnull';
  return [argument]
    .flat()
    .flatMap((value) =>
      value === null ? [] : String(isAsWritten ? withMidnight(value) : identity(value, type)),
    );
}

function canonical(clause: Clause): unknown[] {
  return byKind<Clause, unknown[]>(clause, {
    rule: (rule) => [rule.lookup, placeOf(rule.target), valuesOf(rule)],
    comparison: ({ lookup, target, other }) => [lookup, placeOf(target), { field: placeOf(other) }],
    aggregate: ({ name, target, where, of, rule }) => [
      rule.lookup,
      { [name]: [placeOf(target), where && canonical(where), of && placeOf(of)] },
      valuesOf(rule),
    ],
    not: ({ child }) => ['not', canonical(child)],
    quantified: ({ quantifier, target, child }) => [quantifier, placeOf(target), child && canonical(child)],
    group({ combinator, children }) {
      const flat = children
        .map(canonical)
        .flatMap((child) => (child[0] === combinator ? (child.slice(1) as unknown[][]) : [child]));
      return flat.length > 1 ? [combinator, ...flat] : flat[0]!;
    },
  });
}

/** A key that specs share where they differ only in spelling or in needless groups. An invalid spec has none. */
export function meaningOf(spec: Spec, options: SpecOptions): string | undefined {
  const checked = attempt(() => checkSpec(spec, options));
  if (checked instanceof SpecError) return undefined;
  return checked.clause ? JSON.stringify(canonical(checked.clause)) : '';
}
