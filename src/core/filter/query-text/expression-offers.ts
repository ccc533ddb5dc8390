import { fieldText } from '../../backends/describe/expression-words.js';
import type { Vocabulary } from '../../backends/describe/vocabulary.js';
import { totalFault } from '../../spec/check/aggregate.js';
import { operandFault } from '../../spec/check/comparison.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { AGGREGATES, type AggregateName } from '../../spec/format/types.js';
import {
  crossesToMany,
  cutAtToMany,
  findTarget,
  targetOf,
  withPart,
  type Step,
  type Target,
} from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { counterpart } from '../builder/expressions.js';
import { allBelow, fieldOptions } from '../builder/field-options.js';
import { writeOtherField } from './comparisons.js';
import type { Offer } from './offers.js';
import { writeNames } from './paths.js';
import type { Expected } from './reader.js';

const MOST_NEAREST = 500;
const MOST_FOUND = 100;

/** The nearest fields below the names before the last dot, and those further down that match the last name. */
function trailsFor(relation: RelationField, names: readonly string[]): (readonly Step[])[] {
  const before = names.slice(0, -1);
  const parent = before.length ? findTarget(relation, before.join('__')) : { field: relation, steps: [] };
  if (!parent) return [];
  if (parent.field.type !== 'relation') return [parent.steps];
  const { fields } = parent.field;
  const found = names.at(-1) ? fieldOptions(fields, names.at(-1)!, false).slice(0, MOST_FOUND) : [];
  return [...allBelow(fields).slice(0, MOST_NEAREST), ...found].map(({ steps }) => [
    ...parent.steps,
    ...steps,
  ]);
}

const writeTrail = (steps: readonly Step[], parts: readonly string[] = []): string =>
  writeNames([...steps.map((step) => step.name), ...parts]);

/** The fields that a target can be compared with. */
export function otherFieldOffers(
  { kind, relation, target }: Expected & { kind: 'other' | 'marked' },
  names: readonly string[],
  words: Vocabulary,
): Offer[] {
  if (operandFault(target)) return [];
  // A datetime is compared with a date by its day.
  const day = target.type === 'datetime' ? withPart(target, 'date') : undefined;
  const fitting = (steps: readonly Step[]): Target | undefined =>
    counterpart(target, steps) ?? (day && counterpart(day, steps));
  return trailsFor(relation, names).flatMap((steps): Offer | [] => {
    const other = fitting(steps);
    if (!other) return [];
    const path = writeTrail(other.steps, other.parts);
    const text = kind === 'marked' ? `${path})` : writeOtherField(path, target);
    return { kind: 'field', text: `${text} `, hint: fieldText(other, words) };
  });
}

function canMeasure(name: AggregateName, steps: readonly Step[]): boolean {
  const [, inRow, ...further] = cutAtToMany(steps);
  if (!inRow || further.length) return false;
  const last = inRow.at(-1);
  if (name === 'count' || !last) return name === 'count' && !last;
  // A key is a number too, but nobody means to add keys up.
  return last.field.type !== 'relation' && last.name !== 'id' && !totalFault(name, targetOf(inRow));
}

/** What can be counted or totalled: each for all related rows, and with `where`. */
export function measureOffers(
  { relation, name }: Expected & { kind: 'measure' },
  names: readonly string[],
): Offer[] {
  return trailsFor(relation, names).flatMap((steps): Offer[] => {
    if (!canMeasure(name, steps)) return [];
    const hint = pathLabel(steps);
    return [') ', ' where '].map((end) => ({ kind: 'field', text: writeTrail(steps) + end, hint }));
  });
}

/** `count(`, `sum(` and the others, where the rows have something for them. */
export function aggregateOffers(relation: RelationField, words: Vocabulary): Offer[] {
  const trails = trailsFor(relation, []).filter(crossesToMany);
  return AGGREGATES.filter((name) => trails.some((steps) => canMeasure(name, steps))).map((name) => ({
    kind: 'keyword',
    text: `${name}(`,
    hint: name === 'count' ? words.numberOf!('…') : words.totals![name]('…', '…'),
  }));
}
