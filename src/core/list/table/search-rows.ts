import { both, either, type Bitmap } from '../../backends/columns/bitmap.js';
import { rowsWith } from '../../backends/columns/column.js';
import { testEach, unlessFaulty } from '../../backends/columns/fields.js';
import type { RowSet, RowTable } from '../../backends/columns/row-table.js';
import { selectByColumns, testRows } from '../../backends/columns/select.js';
import { textIndex } from '../../backends/columns/text-index.js';
import { codeLabels } from '../../backends/describe/code-labels.js';
import { compileSpec } from '../../backends/evaluate/compile.js';
import { together, type Work } from '../../base/data/work.js';
import { fold } from '../../base/text/fold.js';
import { searchSpec, type SearchLookup } from '../../search/search-spec.js';
import { splitTerms } from '../../search/terms.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { resolvePath, rootOf } from '../../spec/schema/path.js';
import { searchedCells, type CellOptions } from './search-cells.js';
import { isPlainText, searchFieldIn, showsWords } from './search-fields.js';

export interface RowSearchOptions extends CellOptions {
  searchFields: readonly string[];
  /** The paths on screen. The labels of a field that is neither named nor shown are not searched. */
  shown: readonly string[];
  ignoreAccents: boolean;
}

/** One way in which a term may match a row. */
interface Probe {
  test(row: object): boolean;
  /** The same for every row at once. Undefined where a cell cannot be read. */
  rowsOf(table: RowTable): Work<Bitmap | undefined>;
}

const MATCHERS: Record<SearchLookup, (text: string, term: string) => boolean> = {
  icontains: (text, term) => text.includes(term),
  istartswith: (text, term) => text.startsWith(term),
  iexact: (text, term) => text === term,
};

/** As a text index is asked. */
const withEnds = (lookup: SearchLookup, term: string): string =>
  (lookup === 'icontains' ? '' : '\n') + term + (lookup === 'iexact' ? '\n' : '');

function cellProbe(path: string, lookup: SearchLookup, term: string, options: RowSearchOptions): Probe {
  const { schema, isNamed, ignoreAccents, locale, timeZone } = options;
  const cells = searchedCells(path, resolvePath(rootOf(schema), path), options);
  const folding = { ignoreAccents };
  const wanted = fold(term, folding);
  // A lone accent folds to nothing, which every row holds.
  const isBlank = !wanted.trim();
  const matches = (text: string): boolean =>
    isBlank ? MATCHERS[lookup](text, term) : MATCHERS[lookup](fold(text, folding), wanted);

  const name = JSON.stringify({ searched: path, isNamed, ignoreAccents, locale, timeZone });
  function* find(table: RowTable): Work<Bitmap> {
    const column = yield* table.column(name, () => cells.source);
    const { values } = column;
    column.textIndex ??= textIndex(values, ignoreAccents);
    const passes = yield* isBlank
      ? testEach(values, (text) => matches(String(text ?? '')))
      : column.textIndex(withEnds(lookup, wanted));
    return yield* rowsWith(column, passes, table.rows.length);
  }
  return {
    test: (row) => cells.some(row, matches),
    rowsOf: (table) =>
      table.remember([name, lookup, term], table.all.members.byteLength, () => unlessFaulty(find(table))),
  };
}

/** The probes that one field has for a term: of its cell, and of a code or digits that the cell does not show. */
function probesOf(field: string, term: string, options: RowSearchOptions): Probe[] {
  const { schema, isNamed, shown, locale, timeZone } = options;
  const { lookup, path } = searchFieldIn(schema, field);
  const target = resolvePath(rootOf(schema), path);
  const test = attempt(() => compileSpec([lookup, path, term], { schema, timeZone }));
  if (test instanceof SpecError && !showsWords(target)) throw test;
  const inCell = cellProbe(path, lookup, term, options);
  const isOwnText = target.field.type !== 'relation' && target.type === 'text' && target.steps.length === 1;
  if (test instanceof SpecError || isPlainText(target) || !(isNamed || isOwnText)) return [inCell];
  const inStored: Probe = {
    test,
    rowsOf: (table) => selectByColumns(table, [lookup, path, term], { timeZone }),
  };
  return isNamed || shown.includes(path) || !codeLabels(target.steps, locale)
    ? [inCell, inStored]
    : [inStored];
}

/**
 * The search box over rows in memory. Each word or phrase must match a field, as in `searchSpec`, but it is
 * compared with what the field's cell shows, and folded as Highlight folds it.
 */
export function* searchRows<Row extends object>(
  set: RowSet<Row>,
  text: string,
  options: RowSearchOptions,
): Work<RowSet<Row>> {
  // It refuses a search that has no fields.
  if (!searchSpec(text, options.searchFields)?.length) return set;
  const { table } = set;
  const terms = [...new Set(splitTerms(text))].map((term) =>
    options.searchFields.flatMap((field) => probesOf(field, term, options)),
  );
  let members: Bitmap | undefined = set.members;
  for (const probes of terms) {
    const found = yield* together(probes.map((probe) => probe.rowsOf(table)));
    members =
      members && found.every((bits) => bits !== undefined) ? both(members, found.reduce(either)) : undefined;
  }
  members ??= yield* testRows(set, (row) => terms.every((probes) => probes.some(({ test }) => test(row))));
  return { table, members };
}

/** Reads and folds what a search for any word will need. */
export function* prepareSearch(table: RowTable, options: RowSearchOptions): Work {
  const probes = options.searchFields.flatMap((field) => probesOf(field, 'word', options));
  yield* together(probes.map((probe) => probe.rowsOf(table)));
}
