import { choicesAt } from '../../backends/describe/choices.js';
import { choiceIndex } from '../../backends/describe/choice-index.js';
import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { labelIn } from '../../backends/describe/label.js';
import { isNumeric, valueTypes } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { writeTerm } from '../../spec/check/ordering-terms.js';
import type { Scalar } from '../../spec/format/types.js';
import { countedSteps } from '../../spec/schema/count-path.js';
import { pathLabel } from '../../spec/schema/labels.js';
import {
  crossesToMany,
  isToMany,
  keyName,
  keySteps,
  pathOf,
  findTarget,
  rootOf,
  targetOf,
  type Step,
  type Target,
} from '../../spec/schema/path.js';
import type { RelationField, ScalarField, Schema } from '../../spec/schema/types.js';
import { heldAt, isUrl, unsent, type Held, type Piece } from './cell.js';
import { countColumn } from './count-column.js';
import { looseColumn } from './loose-column.js';

export interface ColumnContext extends FormatContext {
  /** Heads a relation's count. */
  numberOf?(relation: string): string;
  sortsByCount?: boolean;
  /** Writes values in another way than the table does. */
  formatter?: typeof createFormatter;
}

export interface FieldColumn {
  label: string;
  /** The path of what is shown: a relation shows its first text field, or else its key. */
  shownPath: string;
  isSortable: boolean;
  isNumeric: boolean;
  /** Whether the schema has it. */
  isListed: boolean;
  isNullable: boolean;
  /** Set for a relation's count: how it writes 0. */
  zero?: string;
  /** The relation whose `autocomplete` names the keys among the pieces. */
  namedBy?: RelationField;
  pieces(row: object): Piece[];
  /** Whether what it shows of a row depends on the time zone. */
  isZoned(row: object): boolean;
}

const hasOwnNames = ({ autocomplete = '' }: RelationField): boolean => autocomplete.includes('/schema/names');

/** The text field that names a relation's rows. The companion's `schema/names/` picks the same one. */
function titleOf(relation: RelationField): Step | undefined {
  const texts = Object.entries(relation.fields)
    .map(([name, field]) => ({ name, field }))
    .filter(({ field }) => field.type === 'text');
  if (!hasOwnNames(relation))
    return texts.find(({ name }) => name === 'name' || name === 'title') ?? texts[0];
  const open = texts.filter(({ field }) => !(field as ScalarField).lookups);
  return open.find(({ name }) => name === 'name') ?? open.find(({ name }) => name === 'title') ?? open[0];
}

/** Where a column's text comes from. */
export function toShown(written: Target): Target {
  const { field, steps } = written;
  if (field.type !== 'relation') return written;
  const title = titleOf(field);
  return targetOf([...steps, ...(title ? [title] : keySteps(field))]);
}

/** Reads a related row that came without the shown field: as a bare key, or as an object of other fields. */
function standInReader(
  written: Target,
  shown: Target,
  context: ColumnContext,
): { relation?: RelationField; read(held: Exclude<Held, { kind: 'value' }>): Piece | undefined } {
  const isRelation = written.field.type === 'relation';
  const steps = isRelation ? written.steps : written.steps.slice(0, -1);
  const relation = steps.at(-1)?.field;
  if (relation?.type !== 'relation') return { read: () => undefined };
  const key = targetOf(steps);
  const { name } = shown.steps[steps.length]!;
  const showsKey = name === keyName(relation);
  const showsTitle = hasOwnNames(relation) && name === titleOf(relation)?.name;
  const isNamed = Boolean(relation.autocomplete) && (isRelation || (showsTitle && !showsKey));
  const choiceFor = choiceIndex((isRelation && choicesAt(key, context.locale)) || [], key.type);
  const format = (context.formatter ?? createFormatter)(shown, context);

  function read(held: Exclude<Held, { kind: 'value' }>): Piece | undefined {
    if (held.depth < steps.length) return undefined;
    const holder = held.kind === 'missing' ? held.holder : undefined;
    const label = isRelation && holder ? labelIn(holder) : undefined;
    if (label !== undefined) return { kind: 'text', text: label };
    const value = held.kind === 'bare' ? held.value : held.holder[keyName(relation as RelationField)];
    if (value == null) return undefined;
    const choice = choiceFor(value as Scalar);
    if (choice) return { kind: 'text', text: choice.label };
    const isKey = valueTypes[key.type].read(value, UTC) !== undefined && !isUrl(value);
    // Under the relation's own heading, whatever stands for the row is right.
    const text = isRelation || (showsKey && isKey) ? format(value) : undefined;
    if (isNamed && isKey) return { kind: 'key', key: String(value), text };
    return text === undefined ? undefined : { kind: 'text', text };
  }
  return { relation: isNamed ? relation : undefined, read };
}

function isSortable({ scalar, parts, steps }: Target): boolean {
  // A server that will not compare a field's values will not sort by them either.
  const isCompared = scalar.lookups?.some((lookup) => lookup !== 'isnull') ?? true;
  return isCompared && !parts.length && !crossesToMany(steps);
}

/** The ordering that keeps the groups by these paths together. */
export function groupOrdering(levels: readonly unknown[], schema: Schema, sortsByCount = false): string[] {
  return levels.flatMap((path) => {
    if (sortsByCount && typeof path === 'string' && countedSteps(schema, path))
      return writeTerm({ path, descending: false });
    const written = typeof path === 'string' && findTarget(rootOf(schema), path);
    const shown = written && toShown(written);
    return shown && isSortable(shown) ? writeTerm({ path: pathOf(shown.steps), descending: false }) : [];
  });
}

/** How to show the values at a path. */
export function fieldColumn(path: string, schema: Schema, context: ColumnContext): FieldColumn {
  const counted = countedSteps(schema, path);
  if (counted) return countColumn(counted, context);
  const written = findTarget(rootOf(schema), path);
  if (!written) return looseColumn(path, context);
  const target = toShown(written);
  const names = target.steps.map(({ name }) => name);
  const format = (context.formatter ?? createFormatter)(target, context);
  const standIn = standInReader(written, target, context);
  const isNamed = Boolean(target.scalar.choices ?? target.special ?? standIn.relation);
  return {
    label: pathLabel(written.steps),
    shownPath: pathOf(target.steps),
    isSortable: isSortable(target),
    isNumeric: isNumeric(target.type) && !isNamed,
    isListed: true,
    isNullable: written.field.nullable === true || isToMany(written.field),
    namedBy: standIn.relation,
    isZoned: () => target.scalar.type === 'datetime',
    pieces: (row) =>
      heldAt(row, names).map((held) =>
        held.kind === 'value'
          ? { kind: 'text', text: format(held.value) }
          : (standIn.read(held) ?? unsent(held, names)),
      ),
  };
}

export function defaultColumns(schema: Schema): string[] {
  return Object.keys(schema).filter((name) => !isToMany(schema[name]!));
}
