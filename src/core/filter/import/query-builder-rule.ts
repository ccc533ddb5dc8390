import { quote } from '../../base/text/quote.js';
import { lookups, type Lookup } from '../../spec/format/lookups.js';
import type { Spec } from '../../spec/format/types.js';
import { isToMany, type Target } from '../../spec/schema/path.js';
import { and, not, or } from '../../spec/write/combine.js';
import { refuse } from './report.js';

const OPERATORS: Readonly<Record<string, readonly [Lookup, isNegative?: true]>> = {
  '=': ['exact'],
  '!=': ['exact', true],
  '<': ['lt'],
  '<=': ['lte'],
  '>': ['gt'],
  '>=': ['gte'],
  contains: ['contains'],
  doesnotcontain: ['contains', true],
  beginswith: ['startswith'],
  doesnotbeginwith: ['startswith', true],
  endswith: ['endswith'],
  doesnotendwith: ['endswith', true],
  null: ['isnull'],
  notnull: ['isnull', true],
  in: ['in'],
  notin: ['in', true],
  between: ['range'],
  notbetween: ['range', true],
};

/** A list is an array, or text joined by commas in which `\,` is a comma. */
function listOf(value: unknown): unknown[] {
  const items =
    typeof value === 'string'
      ? value.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ','))
      : [value].flat();
  return items.map((item) => (typeof item === 'string' ? item.trim() : item));
}

function scalarOf(value: unknown, { type }: Target): unknown {
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  return (value as { $bigint?: unknown } | null | undefined)?.$bigint ?? value;
}

function argumentOf(lookup: Lookup, value: unknown, target: Target): unknown {
  if (lookup !== 'in' && lookup !== 'range') return scalarOf(value, target);
  const items = listOf(value)
    .filter((item) => item !== '' || (lookup === 'in' && Array.isArray(value)))
    .map((item) => scalarOf(item, target));
  if (items.length < (lookup === 'in' ? 1 : 2) || items.some((item) => item == null))
    refuse('unfinished_rule', 'The rule is unfinished. Give it its values, or remove it.');
  // Some exports put the ends in order, and others select nothing.
  if (lookup === 'range' && target.type !== 'text' && Number(items[0]) > Number(items[1]))
    refuse('backwards_range', 'Its ends are in the wrong order. Put the lower one first.');
  return items;
}

export interface Operand {
  path: string;
  target: Target;
}

export interface RuleContext extends Operand {
  /** Whether an odd number of `not` groups is around the rule. */
  isNegated: boolean;
  ignoreCase: boolean;
  negationMatchesNull: boolean;
}

function operatorNamed(operator: unknown): readonly [Lookup, isNegative?: true] {
  const name = String(operator).toLowerCase();
  if (!Object.hasOwn(OPERATORS, name))
    refuse(
      'no_equivalent',
      `The operator ${quote(operator)} is not one of react-querybuilder's own. Write the rule again.`,
    );
  return OPERATORS[name]!;
}

function canBeNull({ target }: Operand): boolean {
  const fields = target.steps.map((step) => step.field);
  return fields.some((field) => field.nullable) && !fields.some(isToMany);
}

/** A rule or its negation. In SQL a null passes neither of the two, and here it would pass the negation. */
function withSqlNulls(
  rule: Spec,
  isNegative: boolean,
  operands: readonly Operand[],
  context: RuleContext,
): Spec {
  const spec = isNegative ? not(rule) : rule;
  const nulls = operands.filter(canBeNull).map(({ path }): Spec => ['isnull', path, !isNegative]);
  if (context.negationMatchesNull || !nulls.length || isNegative === context.isNegated) return spec;
  return (isNegative ? and : or)(spec, ...nulls);
}

/** One rule's operator and value as a spec, which is still to be checked. */
export function translateRule(operator: unknown, value: unknown, context: RuleContext): Spec {
  const { path, target } = context;
  const [lookup, isNegative = false] = operatorNamed(operator);
  if (lookup === 'isnull' || (lookup === 'exact' && value === null)) return ['isnull', path, !isNegative];

  const spelling = context.ignoreCase && lookups[lookup] === 'text' ? `i${lookup}` : lookup;
  const rule = [spelling, path, argumentOf(lookup, value, target)] as Spec;
  return withSqlNulls(rule, isNegative, [context], context);
}

/** As `translateRule`, where the value names one other field, or for `in` and `between` several. */
export function translateComparison(
  operator: unknown,
  value: unknown,
  context: RuleContext,
  resolve: (field: string) => Operand,
): Spec {
  const [lookup, isNegative = false] = operatorNamed(operator);
  if (lookup === 'isnull') return ['isnull', context.path, !isNegative];
  if (lookups[lookup] === 'text')
    refuse('no_equivalent', "A spec cannot look for one field's text in another. Compare them with = or !=.");
  const names = lookup === 'in' || lookup === 'range' ? listOf(value) : [value];
  const isWhole = lookup === 'range' ? names.length === 2 : names.length > 0;
  if (!isWhole || !names.every((name): name is string => typeof name === 'string' && name !== ''))
    refuse('unfinished_rule', 'The rule is unfinished. Give it its fields, or remove it.');

  const rules = names.map(resolve).map((other, index) => {
    const comparator = lookup === 'range' ? ['gte', 'lte'][index] : lookup === 'in' ? 'exact' : lookup;
    const rule = [comparator, context.path, { field: other.path }] as unknown as Spec;
    return withSqlNulls(rule, isNegative, [context, other], context);
  });
  // "In" needs one of them and "between" needs both. Their negations swap that.
  return ((lookup === 'range') === isNegative ? or : and)(...rules);
}
