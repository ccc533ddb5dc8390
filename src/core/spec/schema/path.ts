import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo, suggest } from '../../base/text/suggest.js';
import { dateParts, isDatePart, partsOf, type DatePart } from '../../base/values/date-parts.js';
import { valueTypes, type ValueReader, type ScalarType } from '../../base/values/value-types.js';
import { attempt, SpecError } from '../format/error.js';
import { behaviourOf, type Behaviour } from './special.js';
import type { Field, RelationField, ScalarField, Schema, SpecialField } from './types.js';

export interface Step {
  name: string;
  field: Field;
}

/** Where a path leads. */
export interface Target {
  /** The fields on the way, with `pk` spelt out. All but the last are relations. */
  steps: readonly Step[];
  /** The last step's field. */
  field: Field;
  /** The field that holds the compared value: `field` itself, or a relation's key. */
  scalar: ScalarField;
  /** Date parts after the field. Only the last matters to the value: `date__year` is `year`. */
  parts: readonly DatePart[];
  /** The type of the compared value. */
  type: ScalarType;
  /** Set for a special type, of which `scalar` and `type` give the plain stand-in. */
  special?: Behaviour;
}

// A schema may refer to itself, and then only this bounds a path.
export const LONGEST_PATH = 1000;

// A key that the schema does not list has no known type, so it is only matched whole.
const UNLISTED_KEY: ScalarField = { type: 'text', lookups: ['exact', 'in', 'isnull'] };

export const rootOf = (schema: Schema): RelationField => ({ type: 'relation', fields: schema });

export const keyName = (relation: RelationField): string => relation.pk ?? 'id';

export const isToMany = (field: Field): boolean => field.type === 'relation' && field.many === true;

export const crossesToMany = (steps: readonly Step[]): boolean => steps.some((step) => isToMany(step.field));

export const pathOf = (steps: readonly Step[]): string => steps.map((step) => step.name).join('__');

export const fullPathOf = ({ steps, parts }: Target): string => [pathOf(steps), ...parts].join('__');

/** A path cut after each to-many relation. The last stretch, which may be empty, crosses none. */
export function cutAtToMany(steps: readonly Step[]): Step[][] {
  const stretches: Step[][] = [[]];
  for (const step of steps) {
    stretches.at(-1)!.push(step);
    if (isToMany(step.field)) stretches.push([]);
  }
  return stretches;
}

function stepInto({ fields }: RelationField, name: string): Step | undefined {
  if (!Object.hasOwn(fields, name)) return undefined;
  const field = fields[name];
  if (
    field?.type === 'relation'
      ? !field.fields
      : !Object.hasOwn(valueTypes, field?.type ?? '') && !(field && behaviourOf(field))
  ) {
    throw new TypeError(
      `The schema's field ${quote(name)} is ${quote(field)}. Give it one of the types ` +
        `${Object.keys(valueTypes).join(', ')}, or the type relation with its fields. ` +
        'For country, duration, ip or packed, call withFieldTypes. For a type of your own, give that what defineFieldType returns.',
    );
  }
  return field && { name, field };
}

function keyStep(relation: RelationField): Step {
  return stepInto(relation, keyName(relation)) ?? { name: keyName(relation), field: UNLISTED_KEY };
}

/** The steps from a relation to its key. There are several where the key is itself a relation. */
export function keySteps(field: Field): Step[] {
  const steps: Step[] = [];
  for (let last = field; last.type === 'relation'; last = steps.at(-1)!.field) {
    const step = keyStep(last);
    steps.push(steps.some((seen) => seen.field === step.field) ? { ...step, field: UNLISTED_KEY } : step);
  }
  return steps;
}

/** The field that `rest` starts with. Names may hold `__` themselves, so the longest wins. */
function firstStep(relation: RelationField, rest: string): [Step, length: number] | undefined {
  for (let end = rest.length; end >= 0; end = end ? rest.lastIndexOf('__', end - 1) : -1) {
    const name = rest.slice(0, end);
    const step = stepInto(relation, name) ?? (name === 'pk' ? keyStep(relation) : undefined);
    if (step) return [step, end];
  }
  return undefined;
}

/** The same target, one date part further. */
export function withPart(target: Target, name: string, at: readonly number[] = []): Target {
  // The column may have counted as datetimes when the rule was made.
  if (name === 'date' && target.scalar.type === 'date' && target.scalar.written && !target.parts.length)
    return target;
  const known = target.field.type === 'relation' ? [] : partsOf(target.type);
  if (!isDatePart(name) || !known.includes(name)) {
    const path = fullPathOf(target);
    const advice = known.length
      ? suggest(name, known)
      : 'Only dates and times have parts; a lookup goes first in a rule.';
    throw new SpecError(
      `The ${target.field.type} field ${quote(path)} has no part ${quote(name)}. ${advice}`,
      at,
      coded('unknown_part', { name, path }),
    );
  }
  return { ...target, parts: [...target.parts, name], type: dateParts[name].gives };
}

/** The field that holds the compared value: the field itself, or a relation's key. */
export const heldField = (field: Field): ScalarField | SpecialField =>
  (keySteps(field).at(-1)?.field ?? field) as ScalarField | SpecialField;

export function targetOf(steps: readonly Step[]): Target {
  const { field } = steps.at(-1)!;
  const held = heldField(field) as ScalarField;
  const special = behaviourOf(held);
  const scalar = special
    ? {
        ...held,
        type: special.base,
        lookups: special.lookups.filter((name) => held.lookups?.includes(name) ?? true),
      }
    : held;
  return { steps, field, scalar, parts: [], type: scalar.type, special };
}

/** How the values at a target are read. */
export const valueTypeOf = ({ special, type }: Pick<Target, 'special' | 'type'>): ValueReader =>
  special ?? valueTypes[type];

/** Walks a `__` path from the rows of `from`. This is the allow-list's check on paths. */
export function resolvePath(from: RelationField, path: string, at: readonly number[] = []): Target {
  if (path.length > LONGEST_PATH) {
    throw new SpecError(
      `The path ${quote(path)} is longer than ${LONGEST_PATH} characters. Shorten it.`,
      at,
      coded('too_long'),
    );
  }
  const steps: Step[] = [];
  let field: Field = from;
  let start = 0;
  while (field.type === 'relation' && start <= path.length) {
    const rest = path.slice(start);
    const found = firstStep(field, rest);
    if (!found) {
      const name = rest.split('__')[0] || rest;
      const where = name === path ? '' : ` in ${quote(path)}`;
      const known = Object.keys(field.fields);
      const near = nearestTo(name, known);
      throw new SpecError(
        `Unknown field ${quote(name)}${where}. ${suggest(name, known, near)}`,
        at,
        coded('unknown_field', { name, near }),
      );
    }
    steps.push(found[0]);
    field = found[0].field;
    start += found[1] + 2;
  }
  const parts = start <= path.length ? path.slice(start).split('__') : [];
  return parts.reduce((target, part) => withPart(target, part, at), targetOf(steps));
}

/** As `resolvePath`, but undefined where the path leads nowhere. */
export function findTarget(from: RelationField, path: string): Target | undefined {
  const target = attempt(() => resolvePath(from, path));
  return target instanceof SpecError ? undefined : target;
}
