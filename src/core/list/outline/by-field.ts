import { toGetter, type Accessor, type Path } from '../../base/data/accessor.js';
import { pathLabel } from '../../spec/schema/labels.js';
import type { Step } from '../../spec/schema/path.js';
import type { Choice } from '../../spec/schema/types.js';
import { isMissing } from './numbers.js';
import { withRecipe, type Method } from './recipe.js';
import type { OutlineContext, SchemaContext, SchemaField, Sectionizer } from './types.js';

/** What every ready-made sectionizer takes. */
export type SectionizerOptions<Item> = Omit<Sectionizer<Item>, 'key'>;

export const labelOfPath = (path: string): string =>
  pathLabel(path.split(/\.|__/).map((name) => ({ name, field: { type: 'text' } }) as Step));

/** Converts a value, or each of a list of values. */
export const mapEach = (value: unknown, convert: (each: unknown) => unknown): unknown =>
  Array.isArray(value) || value instanceof Set ? Array.from(value, (each) => convert(each)) : convert(value);

/** The schema's field for a path, under `withSchema`. */
export const fieldOf = (on: unknown, { fieldAt }: SchemaContext): SchemaField | undefined =>
  typeof on === 'string' ? fieldAt?.(on) : undefined;

/** The base of a sectionizer whose key is worked out from a value, or from each of a list of values. */
export function derived<Item>(
  on: Accessor<Item>,
  method: Method,
  toKey: (value: unknown, context: OutlineContext, items: readonly Item[]) => unknown,
): Sectionizer<Item> {
  const read = toGetter(on);
  const key: Sectionizer<Item>['key'] = (item, context, items = [item]) =>
    mapEach((fieldOf(on, context)?.read ?? read)(item), (value) =>
      isMissing(value) ? null : toKey(value, context, items),
    );
  if (typeof on !== 'string') return { key };
  return {
    id: `${on}__${method.kind === 'date' ? method.part : method.kind}`,
    label: labelOfPath(on),
    key: withRecipe(key, { ...method, path: on }),
  };
}

export interface ByFieldOptions<Item> extends SectionizerOptions<Item> {
  /** Headings for stored values, as in a schema. */
  choices?: readonly Choice[];
}

/** A section for each value of a field, such as `maker.name`. */
export function byField<Item>(
  path: Path<Item>,
  { choices, ...options }: ByFieldOptions<Item> = {},
): Sectionizer<Item> {
  const labels = new Map<unknown, string>(choices?.map(({ value, label }) => [value, label]));
  return {
    key: path,
    id: path,
    label: labelOfPath(path),
    ...(choices && { heading: ({ key }) => labels.get(key) }),
    ...options,
  };
}
