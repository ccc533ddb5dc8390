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

export interface RuleContext {
  path: string;
  target: Target;
  /** Whether an odd number of `not` groups is around the rule. */
  isNegated: boolean;
  ignoreCase: boolean;
  negationMatchesNull: boolean;
}

/** One rule's operator and value as a spec, which is still to be checked. */
export function translateRule(operator: unknown, value: unknown, context: RuleContext): Spec {
  const { path, target, isNegated } = context;
  const name = String(operator).toLowerCase();
  if (!Object.hasOwn(OPERATORS, name))
    refuse(
      'no_equivalent',
      `The operator ${quote(operator)} is not one of react-querybuilder's own. Write the rule again.`,
    );
  const [lookup, isNegative = false] = OPERATORS[name]!;
  if (lookup === 'isnull' || (lookup === 'exact' && value === null)) return ['isnull', path, !isNegative];

  const spelling = context.ignoreCase && lookups[lookup] === 'text' ? `i${lookup}` : lookup;
  const rule = [spelling, path, argumentOf(lookup, value, target)] as Spec;
  const spec = isNegative ? not(rule) : rule;
  const fields = target.steps.map((step) => step.field);
  const canBeNull = fields.some((field) => field.nullable) && !fields.some(isToMany);
  if (context.negationMatchesNull || !canBeNull || isNegative === isNegated) return spec;
  // In SQL a null passes neither a comparison nor its negation. Here it would pass the negation.
  return isNegative ? and(spec, ['isnull', path, false]) : or(spec, ['isnull', path, true]);
}
