import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo, suggest } from '../../base/text/suggest.js';
import { dateParts, isDatePart } from '../../base/values/date-parts.js';
import { SpecError } from '../format/error.js';
import { readsText, fitsType, isLookup, lookups, type Lookup } from '../format/lookups.js';
import { FIXED_LOOKUP, fixedArgument, isRelative, type Period } from '../format/period.js';
import type { Argument, RuleSpec } from '../format/types.js';
import { resolvePath, withPart, type Target } from '../schema/path.js';
import type { RelationField } from '../schema/types.js';
import { checkArgument, toJsonArgument } from './argument.js';
import type { Clause } from './clause.js';
import { meansNull, plainArgument } from './written.js';

/** A checked rule in one spelling: no alias, no date part as the lookup, and null only through `isnull`. */
export interface Rule {
  kind: 'rule';
  lookup: Lookup;
  target: Target;
  argument: Argument;
  /** The rule as it was written. */
  spec: RuleSpec;
}

/** Why a lookup cannot be used on a target, or undefined where it can. This is the allow-list's check on lookups. */
export function lookupFault(lookup: Lookup, target: Target, allowRegex = false): string | undefined {
  if (lookups[lookup] === 'pattern' && !allowRegex)
    return 'Regular expressions are off unless allowRegex is set.';
  const readsCell = readsText(lookup) && target.scalar.written && !target.parts.length;
  if (!readsCell && !fitsType(lookup, target.type)) {
    const advice = target.type === 'datetime' && isRelative(lookup) ? ' Add __date to the path.' : '';
    return `It reads ${isRelative(lookup) ? 'days' : 'text'}, and this is a ${target.type}.${advice}`;
  }
  if (lookup === 'within' && !target.special?.within) return 'It is for ip fields.';
  const allowed = target.scalar.lookups?.map((name) => (name === 'eq' ? 'exact' : name));
  if (!allowed) return undefined;
  // Listing a date part allows asking for it exactly, as ["year", path, 2020] does.
  const needed =
    lookup === 'exact' && target.parts.length
      ? target.parts
      : [...target.parts, isRelative(lookup) ? FIXED_LOOKUP[lookup] : lookup];
  const missing = needed.find((name) => !allowed.includes(name));
  return (
    missing &&
    `The schema does not list "${missing}" for this field, only: ${allowed.join(', ') || 'nothing'}.`
  );
}

export function checkRule(
  written: { lookup: string; path: string; argument: unknown },
  realPath: string,
  from: RelationField,
  allowRegex: boolean | undefined,
  at: readonly number[],
): Rule {
  const { path } = written;
  const isPart = isDatePart(written.lookup);
  const lookup = isPart || written.lookup === 'eq' ? 'exact' : written.lookup;
  // An import leaves such a rule, with the reason, in place of what it could not carry over.
  if (lookup === 'not imported')
    throw new SpecError(
      `Not imported: ${typeof written.argument === 'string' ? written.argument : quote(path)}`,
      at,
      coded('not_imported', { name: path }),
    );
  if (!isLookup(lookup)) {
    const known = [...Object.keys(lookups), 'and', 'or', ...Object.keys(dateParts)];
    throw new SpecError(
      `Unknown lookup ${quote(lookup)}. ${suggest(lookup, known)}`,
      at,
      coded('unknown_lookup', { name: lookup, near: nearestTo(lookup, known) }),
    );
  }
  const reached = resolvePath(from, realPath, at);
  const target = isPart ? withPart(reached, written.lookup, at) : reached;
  const given = toJsonArgument(written.argument);
  const argument =
    lookup === 'exact' && meansNull(given, target) ? null : plainArgument(given, lookup, target);
  const asksNull = argument === null && (lookup === 'exact' || lookup === 'iexact');

  // `exact` with null is `isnull` by another name, so it needs that one's permission.
  const fault = lookupFault(asksNull ? 'isnull' : lookup, target, allowRegex);
  if (fault)
    throw new SpecError(
      `"${written.lookup}" cannot be used on ${quote(path)}. ${fault}`,
      at,
      coded('lookup_not_allowed', { lookup: written.lookup, path }),
    );
  checkArgument(lookup, path, target, argument, at);

  const spec = [written.lookup, path, given] as RuleSpec;
  return {
    kind: 'rule',
    target,
    spec,
    ...(asksNull ? { lookup: 'isnull', argument: true } : { lookup, argument }),
  };
}

/** The rule with fixed days in place of a relative period. */
export function fixRule(rule: Rule, today: number): Rule {
  const { lookup, argument } = rule;
  return isRelative(lookup)
    ? { ...rule, lookup: FIXED_LOOKUP[lookup], argument: fixedArgument(lookup, argument as Period, today) }
    : rule;
}

/** A list that holds a column's word for null, such as `NA`, asks for its other values or for null. */
export function withNulls(rule: Rule): Clause {
  const { lookup, target, argument, spec } = rule;
  if (lookup !== 'in' || !(spec[2] as readonly unknown[]).some((value) => meansNull(value, target)))
    return rule;
  const children: Rule[] = [
    { ...rule, spec: ['in', spec[1], argument] },
    { ...rule, lookup: 'isnull', argument: true, spec: ['isnull', spec[1], true] },
  ];
  return { kind: 'group', combinator: 'or', children, spec };
}
