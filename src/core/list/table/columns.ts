import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { isObject } from '../../base/data/is-object.js';
import { isNumeric } from '../../base/values/value-types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import {
  crossesToMany,
  isToMany,
  keySteps,
  pathOf,
  resolvePath,
  rootOf,
  targetOf,
  type Step,
} from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';

export interface FieldColumn {
  label: string;
  /** The path of what is shown: a relation shows its first text field, or else its key. */
  shownPath: string;
  isSortable: boolean;
  isNumeric: boolean;
  isText: boolean;
  text(row: object): string;
}

function toShown(steps: readonly Step[]): Step[] {
  const { field } = steps.at(-1)!;
  if (field.type !== 'relation') return [...steps];
  const named = Object.entries(field.fields).filter(([, inner]) => inner.type === 'text');
  const [name, inner] = named.find(([each]) => each === 'name' || each === 'title') ?? named[0] ?? [];
  return [...steps, ...(inner ? [{ name: name!, field: inner }] : keySteps(field))];
}

/** How to show the values at a path of the schema. */
export function fieldColumn(path: string, schema: Schema, context: FormatContext): FieldColumn {
  const written = resolvePath(rootOf(schema), path);
  const target = written.field.type === 'relation' ? targetOf(toShown(written.steps)) : written;
  const format = createFormatter(target, context);
  // A relation that arrived as a bare key is shown as that key.
  const step = (holders: unknown[], { name }: Step): unknown[] =>
    holders.flatMap((holder) => (isObject(holder) ? holder[name] : holder));
  const isNamed = Boolean(target.scalar.choices ?? target.special);
  // A server that will not compare a field's values will not sort by them either.
  const isCompared = target.scalar.lookups?.some((lookup) => lookup !== 'isnull') ?? true;
  return {
    label: pathLabel(written.steps),
    shownPath: pathOf(target.steps),
    isSortable: isCompared && !target.parts.length && !crossesToMany(target.steps),
    isNumeric: isNumeric(target.type) && !isNamed,
    isText: target.type === 'text' && !isNamed,
    text: (row) => target.steps.reduce(step, [row]).map(format).filter(Boolean).join(', '),
  };
}

export function defaultColumns(schema: Schema): string[] {
  return Object.keys(schema).filter((name) => !isToMany(schema[name]!));
}

/** The row's own text fields, which is what a search box is first expected to look in. */
export function defaultSearchFields(schema: Schema): string[] {
  return Object.entries(schema).flatMap(([name, field]) =>
    field.type === 'text' && (field.lookups?.includes('icontains') ?? true) ? name : [],
  );
}
