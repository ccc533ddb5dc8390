import { hasChoices } from '../../backends/describe/choices.js';
import { groupingAt } from '../../backends/describe/number-format.js';
import { readSearchField } from '../../search/search-spec.js';
import { findTarget, rootOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { toShown } from './columns.js';

const isOpenText = ({ type, parts, scalar }: Target): boolean =>
  type === 'text' && !parts.length && (scalar.lookups?.includes('icontains') ?? true);

/** Whether what is shown is what is stored. */
export const isPlainText = (target: Target): boolean => target.field.type === 'text' && !hasChoices(target);

/** Whether a column shows words, and not numbers or dates. */
export function showsWords(written: Target): boolean {
  const shown = toShown(written);
  return hasChoices(written) || hasChoices(shown) || isOpenText(shown);
}

/** Whether it shows a number that people look rows up by, such as an order's. */
export const showsId = (target: Target): boolean =>
  target.field.type === 'integer' && !target.scalar.lookups && groupingAt(target) === false;

/** The row's own text fields, and those of the `shown` paths that show words or ids. */
export function defaultSearchFields(schema: Schema, shown: readonly string[] = []): string[] {
  const own = Object.entries(schema).flatMap(([name, field]) =>
    field.type === 'text' && (field.lookups?.includes('icontains') ?? true) ? name : [],
  );
  const worded = shown.filter((path) => {
    const target = findTarget(rootOf(schema), path);
    return target !== undefined && (showsWords(target) || showsId(target));
  });
  return [...new Set([...own, ...worded])];
}

/** A column may be called `=total`. */
export const searchFieldIn = (schema: Schema, field: string): ReturnType<typeof readSearchField> =>
  Object.hasOwn(schema, field) ? { lookup: 'icontains', path: field } : readSearchField(field);
