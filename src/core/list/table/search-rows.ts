import { hasChoices } from '../../backends/describe/choices.js';
import { codeLabels } from '../../backends/describe/code-labels.js';
import { groupingAt } from '../../backends/describe/number-format.js';
import { compileSpec } from '../../backends/evaluate/compile.js';
import { isObject } from '../../base/data/is-object.js';
import { rowError } from '../../base/data/row-error.js';
import { fold, type FoldOptions } from '../../base/text/fold.js';
import { quote } from '../../base/text/quote.js';
import { readSearchField, searchSpec, type SearchLookup } from '../../search/search-spec.js';
import { splitTerms } from '../../search/terms.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { findTarget, resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { fieldColumn, toShown } from './columns.js';

export interface RowSearchOptions {
  schema: Schema;
  searchFields: readonly string[];
  /** Whether the app named the fields. A row that does not lead to one is then an error. */
  isNamed: boolean;
  /** The paths on screen. The labels of a field that is neither named nor shown are not searched. */
  shown: readonly string[];
  ignoreAccents: boolean;
  locale: string;
  timeZone: string | undefined;
}

type Test = (row: object) => boolean;

const MATCHERS: Record<SearchLookup, (text: string, term: string) => boolean> = {
  icontains: (text, term) => text.includes(term),
  istartswith: (text, term) => text.startsWith(term),
  iexact: (text, term) => text === term,
};

const isOpenText = ({ type, parts, scalar }: Target): boolean =>
  type === 'text' && !parts.length && (scalar.lookups?.includes('icontains') ?? true);

/** Whether what is shown is what is stored. */
const isPlainText = (target: Target): boolean => target.field.type === 'text' && !hasChoices(target);

/** Whether a column shows words, and not numbers or dates. */
function showsWords(written: Target): boolean {
  const shown = toShown(written);
  return hasChoices(written) || hasChoices(shown) || isOpenText(shown);
}

/** Whether it shows a number that people look rows up by, such as an order's. */
const showsId = (target: Target): boolean =>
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

/** What most rows hold at a path: one plain value, in nested objects. It is much quicker to read than a cell. */
function plainValueAt(row: unknown, names: readonly string[]): string | number | undefined {
  let value = row;
  for (const name of names) value = isObject(value) ? value[name] : undefined;
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

/** For a field with few different values, tests each only once. */
function onceForEachValue(test: Test, names: readonly string[]): Test {
  const known = new Map<unknown, boolean>();
  return (row) => {
    const value = plainValueAt(row, names);
    if (value === undefined) return test(row);
    if (!known.has(value)) known.set(value, test(row));
    return known.get(value)!;
  };
}

/** Tests the text of a field's cell. */
function cellTest(
  path: string,
  written: Target,
  matches: (text: string) => boolean,
  options: RowSearchOptions,
): Test {
  const { schema, isNamed, locale, timeZone = 'UTC' } = options;
  // A yes/no field is searched only where it has labels of its own.
  const { pieces } = fieldColumn(path, schema, { locale, timeZone, yes: '', no: '' });
  const test: Test = (row) =>
    pieces(row).some((piece) => {
      if (piece.kind === 'text') return matches(piece.text);
      const isRelation = written.field.type === 'relation';
      if (!isNamed || isRelation || (piece.kind === 'unsent' && piece.isMissing)) return false;
      throw rowError(
        path,
        `${quote(path)} cannot be searched, since a relation on its way arrived as a bare key. ` +
          'Send it as a nested object, or search on the server.',
      );
    });
  const shown = toShown(written);
  const names = shown.steps.map(({ name }) => name);
  if (hasChoices(shown)) return onceForEachValue(test, names);
  if (!isPlainText(shown)) return test;
  return (row) => {
    const value = plainValueAt(row, names);
    return value === undefined ? test(row) : matches(String(value));
  };
}

function textMatcher(lookup: SearchLookup, term: string, folding: FoldOptions): (text: string) => boolean {
  const matches = MATCHERS[lookup];
  const wanted = fold(term, folding);
  // A lone accent folds to nothing, which every row holds.
  return wanted.trim() ? (text) => matches(fold(text, folding), wanted) : (text) => matches(text, term);
}

/** The tests that one field has for a term: of its cell, and of a code or digits that the cell does not show. */
function testsOf(field: string, term: string, options: RowSearchOptions): Test[] {
  const { schema, isNamed, shown, ignoreAccents, locale, timeZone } = options;
  const { lookup, path } = searchFieldIn(schema, field);
  const target = resolvePath(rootOf(schema), path);
  const inStored = attempt(() => compileSpec([lookup, path, term], { schema, timeZone }));
  if (inStored instanceof SpecError && !showsWords(target)) throw inStored;
  const inCell = cellTest(path, target, textMatcher(lookup, term, { ignoreAccents }), options);
  const isOwnText = target.field.type !== 'relation' && target.type === 'text' && target.steps.length === 1;
  if (inStored instanceof SpecError || isPlainText(target) || !(isNamed || isOwnText)) return [inCell];
  return isNamed || shown.includes(path) || !codeLabels(target.steps, locale)
    ? [inCell, inStored]
    : [inStored];
}

/**
 * The search box over rows in memory. Each word or phrase must match a field, as in `searchSpec`, but it is
 * compared with what the field's cell shows, and folded as Highlight folds it. Undefined where there is no term.
 */
export function compileSearch(text: string, options: RowSearchOptions): Test | undefined {
  // It refuses a search that has no fields.
  if (!searchSpec(text, options.searchFields)?.length) return undefined;
  const terms = [...new Set(splitTerms(text))].map((term) =>
    options.searchFields.flatMap((field) => testsOf(field, term, options)),
  );
  return (row) => terms.every((tests) => tests.some((test) => test(row)));
}
