import { identity } from '../../backends/describe/choices.js';
import { checkSpec, type Clause } from '../../spec/check/check.js';
import type { Rule } from '../../spec/check/rule.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { argumentType, lookups } from '../../spec/format/lookups.js';
import type { Spec, SpecOptions } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';

const placeOf = ({ steps, parts }: Target): unknown => [steps.map((step) => step.name), parts];

function valuesOf({ lookup, target, argument }: Rule): string[] {
  const type = argumentType(lookup, target.type);
  // Whether two datetimes are one moment can depend on the time zone.
  const isAsWritten = type === 'datetime' || lookups[lookup] === 'period' || lookup === 'isnull';
  return [argument]
    .flat()
    .flatMap((value) => (value === null ? [] : String(isAsWritten ? value : identity(value, type))));
}

function canonical(clause: Clause): unknown[] {
  switch (clause.kind) {
    case 'rule':
      return [clause.lookup, placeOf(clause.target), valuesOf(clause)];
    case 'not':
      return ['not', canonical(clause.child)];
    case 'quantified':
      return [clause.quantifier, placeOf(clause.target), clause.child && canonical(clause.child)];
    case 'group': {
      const children = clause.children
        .map(canonical)
        .flatMap((child) => (child[0] === clause.combinator ? (child.slice(1) as unknown[][]) : [child]));
      return children.length > 1 ? [clause.combinator, ...children] : children[0]!;
    }
  }
}

/** A key that specs share where they differ only in spelling or in needless groups. An invalid spec has none. */
export function meaningOf(spec: Spec, options: SpecOptions): string | undefined {
  const checked = attempt(() => checkSpec(spec, options));
  if (checked instanceof SpecError) return undefined;
  return checked.clause ? JSON.stringify(canonical(checked.clause)) : '';
}
