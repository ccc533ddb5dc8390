import { choicesAt, hasChoices } from '../../backends/describe/choices.js';
import { fold } from '../../base/text/fold.js';
import { getZone } from '../../base/values/zone.js';
import { toShown } from '../../list/table/columns.js';
import { toJsonArgument } from '../../spec/check/argument.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Scalar, Spec, SpecOptions } from '../../spec/format/types.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { fullPathOf, keySteps, pathOf, valueTypeOf, type Target } from '../../spec/schema/path.js';
import type { TallyGroup } from '../../spec/tally/types.js';
import { alternativesOf, type Spellings } from './conditions.js';

/** Null stands for the rows that have none. */
export type FacetValue = Scalar | null;

export interface CountedValue {
  /** The same for every spelling of the value. */
  id: string;
  value: FacetValue;
  count: number;
  /** A related row's, where it was asked for. */
  name: unknown;
}

/** The values that a facet's conditions tick. Undefined where they say something else. */
export function tickedIn(own: readonly Clause[]): FacetValue[] | undefined {
  if (own.length > 1) return undefined;
  const ticked: FacetValue[] = [];
  for (const { lookup, argument } of own[0] ? alternativesOf(own[0])! : []) {
    if (lookup === 'exact') ticked.push(argument as Scalar);
    else if (lookup === 'in') ticked.push(...(argument as FacetValue[]).filter((value) => value !== null));
    else if (lookup === 'isnull' && argument === true) ticked.push(null);
    else return undefined;
  }
  // An empty list selects no rows, where no tick selects all.
  return own.length && !ticked.length ? undefined : ticked;
}

/** In a list column, a blank item is a related row all the same. Only its key is null. */
function nullPath({ field, scalar }: Target, path: string): string {
  return field.type === 'relation' && scalar.written ? `${path}__${pathOf(keySteps(field))}` : path;
}

export const tickSpellings =
  (target: Target, ticked: readonly FacetValue[]): Spellings =>
  (field) => {
    const path = [field, ...target.parts].join('__');
    const values = ticked.filter((value) => value !== null);
    const nulls: Spec[] = ticked.includes(null) ? [['isnull', nullPath(target, path), true]] : [];
    const each = values.map((value): Spec => ['exact', path, value]);
    const list: Spec[] = [['in', path, values]];
    const ways = values.length > 1 ? [list, each] : values.length ? [each, list] : [[]];
    return ways.map((rules) => {
      const all = [...rules, ...nulls];
      return all.length > 1 ? [['or', ...all]] : all;
    });
  };

/** Months and weekdays, which are listed whole and in their order. */
export const isCycle = (target: Target): boolean => target.parts.length > 0 && hasChoices(target);

export function valueId(target: Target, value: FacetValue, timeZone: string | undefined): string {
  return value === null ? '' : `=${valueTypeOf(target).read(value, getZone(timeZone)) ?? value}`;
}

/** The text field that names a relation's rows, where no choices do. */
export function namingField(target: Target): Target | undefined {
  if (target.field.type !== 'relation' || choicesAt(target, 'en')) return undefined;
  const shown = toShown(target);
  return pathOf(shown.steps) === pathOf([...target.steps, ...keySteps(target.field)]) ? undefined : shown;
}

/** Groups by a field, and perhaps by its name, as values that a rule can hold. */
export function countedValues(
  groups: readonly TallyGroup[],
  target: Target,
  timeZone: string | undefined,
): CountedValue[] {
  const readCell = target.parts.length ? undefined : cellReader(target.scalar);
  const found = new Map<string, CountedValue>();
  for (const {
    keys: [key, name],
    count,
  } of groups) {
    const plain = toJsonArgument(readCell ? readCell(key) : key) as FacetValue;
    // A text column may hold a number, as a title does that is a year.
    const value = plain !== null && target.type === 'text' ? String(plain) : plain;
    const id = valueId(target, value, timeZone);
    // Rows in memory may name one related row in two ways.
    const known = found.get(id);
    found.set(id, { id, value, count: count + (known?.count ?? 0), name: known?.name ?? name });
  }
  return [...found.values()];
}

/** Whether a label holds what was typed, whatever its case and accents. */
export function labelMatcher(text: string): (label: string) => boolean {
  const wanted = fold(text);
  return (label) => fold(label).includes(wanted);
}

/** The rows with a value that a search finds. Undefined where the schema allows no such rule. */
export function searchRule(
  target: Target,
  text: string,
  options: SpecOptions,
  locale: string,
): Spec | undefined {
  const matches = labelMatcher(text);
  const choices = choicesAt(target, locale)?.flatMap(({ value, label }) => (matches(label) ? [value] : []));
  const rule: Spec = choices
    ? ['in', fullPathOf(target), choices]
    : ['icontains', fullPathOf(namingField(target) ?? target), text];
  return attempt(() => checkSpec(rule, options)) instanceof SpecError ? undefined : rule;
}
