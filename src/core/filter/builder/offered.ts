import { hasChoices } from '../../backends/describe/choices.js';
import { lookupOf, type Operator } from '../../backends/describe/operators.js';
import { partsOf, type DatePart } from '../../base/values/date-parts.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { lookupFault } from '../../spec/check/rule.js';
import { isLookup } from '../../spec/format/lookups.js';
import { isRelative } from '../../spec/format/period.js';
import { crossesToMany, isToMany, targetOf, withPart, type Target } from '../../spec/schema/path.js';
import type { OperatorOption, Scope } from './nodes.js';

/** An operator, or with `!` its negation. The first that the schema allows is the default. */
type Offer = Operator | `!${Operator}`;

const EQUALITY: Offer[] = ['exact', '!exact', 'in', '!in'];
const ORDERED: Offer[] = ['exact', '!exact', 'gte', 'gt', 'lte', 'lt', 'range', '!range', 'in', '!in'];
// prettier-ignore
const TEXT: Offer[] = [
  'icontains', '!icontains', 'exact', '!exact', 'iexact', 'istartswith', 'iendswith', 'in', '!in', 'iregex', 'blank', '!blank',
];

const RELATIVE: Offer[] = ['during', '!during', 'before', 'after'];

export type Allowed = Pick<Scope, 'allowRegex'> & Partial<Scope>;

const OFFERS: Record<ScalarType, Offer[]> = {
  text: TEXT,
  integer: ORDERED,
  decimal: ORDERED,
  float: ORDERED,
  boolean: ['exact', '!exact'],
  date: ORDERED,
  datetime: ['gte', 'gt', 'lte', 'lt', 'range', '!range', 'exact', '!exact'],
  time: ORDERED,
};

const toOption = (offer: Offer): OperatorOption => ({
  operator: offer.replace('!', '') as Operator,
  negated: offer.startsWith('!'),
});

/** The operators between two fields. */
export function offeredComparators({ field, special, type }: Target): OperatorOption[] {
  const isOrdered = special
    ? special.isQuantity
    : field.type !== 'relation' && type !== 'text' && type !== 'boolean';
  return ORDERED.slice(0, isOrdered ? 6 : 2).map(toOption);
}

/** What a new rule starts with: the field's `defaultOperator`, where that is on offer. */
export function firstOperator({ field }: Target, offered: readonly OperatorOption[]): Operator {
  return (
    (offered.find(({ operator }) => operator === field.defaultOperator) ?? offered[0])?.operator ?? 'exact'
  );
}

export function offeredOperators(
  target: Target,
  { allowRegex, allowQuantifiers, allowRelativeDates }: Allowed,
): OperatorOption[] {
  const { steps, field, scalar, type } = target;
  const isNamed = field.type === 'relation' || target.special || (type === 'text' && hasChoices(target));
  const offers = new Set(target.special?.isQuantity ? ORDERED : isNamed ? EQUALITY : OFFERS[type]);
  if (type === 'date' && allowRelativeDates) for (const offer of RELATIVE) offers.add(offer);
  if (allowQuantifiers && offers.has('in') && !target.parts.length && crossesToMany(steps))
    offers.add('hasall');
  // Whatever the schema lists by name is meant to be used.
  for (const lookup of scalar.lookups ?? []) {
    if (!target.parts.length && isLookup(lookup) && lookup !== 'isnull') offers.add(lookup);
  }
  const wanted = field.defaultOperator;
  if (wanted && isLookup(wanted) && !target.parts.length && (allowRelativeDates || !isRelative(wanted)))
    offers.add(wanted);
  if (steps.some((step) => step.field.nullable || isToMany(step.field))) {
    // Across a to-many relation, "is not empty" would say that no related row is empty.
    offers.add('isnull').add(crossesToMany(steps.slice(0, -1)) ? 'notnull' : '!isnull');
  }
  return [...offers]
    .map(toOption)
    .filter(({ operator }) => !lookupFault(lookupOf(operator), target, allowRegex));
}

/** The ways to read a field that some operator fits, the default first. Undefined is the whole value. */
export function offeredParts({ steps }: Target, allowed: Allowed): (DatePart | undefined)[] {
  const whole = targetOf(steps);
  const parts: (DatePart | undefined)[] = whole.field.type === 'relation' ? [] : partsOf(whole.type);
  // People who filter a datetime nearly always mean whole days, so `date` stays first.
  parts.splice(parts[0] === 'date' ? 1 : 0, 0, undefined);
  return parts.filter((part) => offeredOperators(part ? withPart(whole, part) : whole, allowed).length > 0);
}
