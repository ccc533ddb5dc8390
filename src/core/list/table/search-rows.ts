import { hasChoices } from '../../backends/describe/choices.js';
import { codeLabels } from '../../backends/describe/code-labels.js';
import { compileSpec } from '../../backends/evaluate/compile.js';
import { fold } from '../../base/text/fold.js';
import { quote } from '../../base/text/quote.js';
import { readSearchField, searchSpec, type SearchLookup } from '../../search/search-spec.js';
import { splitTerms } from '../../search/terms.js';
import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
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

/** Whether a column shows words, and not numbers or dates. */
function showsWords(written: Target): boolean {
  const shown = toShown(written);
  return hasChoices(written) || hasChoices(shown) || isOpenText(shown);
}

/** The row's own text fields, and those of the `shown` paths that show words. */
export function defaultSearchFields(schema: Schema, shown: readonly string[] = []): string[] {
  const own = Object.entries(schema).flatMap(([name, field]) =>
    field.type === 'text' && (field.lookups?.includes('icontains') ?? true) ? name : [],
  );
  const worded = shown.filter((path) => {
    const target = attempt(() => resolvePath(rootOf(schema), path));
    return !(target instanceof SpecError) && showsWords(target);
  });
  return [...new Set([...own, ...worded])];
}

/** A column may be called `=total`. */
export const searchFieldIn = (schema: Schema, field: string): ReturnType<typeof readSearchField> =>
  Object.hasOwn(schema, field) ? { lookup: 'icontains', path: field } : readSearchField(field);

/** The tests that one field has for a term: of its cell, and of a code or digits that the cell does not show. */
function testsOf(field: string, options: RowSearchOptions): (term: string) => Test[] {
  const { schema, isNamed, shown, ignoreAccents, locale, timeZone = 'UTC' } = options;
  const { lookup, path } = searchFieldIn(schema, field);
  const target = resolvePath(rootOf(schema), path);
  const refusal = attempt(() => checkSpec([lookup, path, '1'], { schema }));
  if (refusal instanceof SpecError && !showsWords(target)) throw refusal;
  const isRelation = target.field.type === 'relation';
  const isShownAsStored = !isRelation && target.type === 'text' && !target.special && !hasChoices(target);
  const isStoredSearched =
    !(refusal instanceof SpecError) &&
    !isShownAsStored &&
    (isNamed || (target.field.type === 'text' && target.steps.length === 1));
  const isCellSearched = isNamed || shown.includes(path) || !codeLabels(target.steps, locale);
  // A yes/no field is searched only where it has labels of its own.
  const { pieces } = fieldColumn(path, schema, { locale, timeZone, yes: '', no: '' });
  const matches = MATCHERS[lookup];
  const folding = { ignoreAccents };

  return (term) => {
    // A lone accent folds to nothing, which every row holds.
    const plain = fold(term, folding).trim() ? (text: string) => fold(text, folding) : String;
    const wanted = plain(term);
    const inCell: Test = (row) =>
      pieces(row).some((piece) => {
        if (piece.kind === 'text') return matches(plain(piece.text), wanted);
        if (!isNamed || isRelation || (piece.kind === 'unsent' && piece.isMissing)) return false;
        throw new TypeError(
          `${quote(path)} cannot be searched, since a relation on its way arrived as a bare key. ` +
            'Send it as a nested object, or search on the server.',
        );
      });
    if (!isStoredSearched) return [inCell];
    const inStored = compileSpec([lookup, path, term], { schema, timeZone });
    return isCellSearched ? [inCell, inStored] : [inStored];
  };
}

/**
 * The search box over rows in memory. Each word or phrase must match a field, as in `searchSpec`, but it is
 * compared with what the field's cell shows, and folded as Highlight folds it. Undefined where there is no term.
 */
export function compileSearch(text: string, options: RowSearchOptions): Test | undefined {
  // It refuses a search that has no fields.
  if (!searchSpec(text, options.searchFields)?.length) return undefined;
  const fields = options.searchFields.map((field) => testsOf(field, options));
  const terms = [...new Set(splitTerms(text))].map((term) => fields.flatMap((testsFor) => testsFor(term)));
  return (row) => terms.every((tests) => tests.some((test) => test(row)));
}
