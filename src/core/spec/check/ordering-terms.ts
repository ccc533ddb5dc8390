import { sameData } from '../../base/data/same-data.js';

/** One entry of an ordering, taken apart. */
export interface SortTerm {
  path: string;
  descending: boolean;
}

// Quotes count only around a name that may need them, so a column that is called "x", with its quotes, is still that.
const MAY_NEED_QUOTES = /^$|^[-"\s]|,|\s$/;
const QUOTED = /^"((?:[^"]|"")*)"$/;
const PIECE = /\s*-?"(?:[^"]|"")*"\s*(?=,|$)|[^,]+/g;

export function readTerm(term: string): SortTerm {
  const descending = term.startsWith('-');
  const written = descending ? term.slice(1) : term;
  const inner = QUOTED.exec(written)?.[1]!.replaceAll('""', '"');
  return { path: inner !== undefined && MAY_NEED_QUOTES.test(inner) ? inner : written, descending };
}

const inQuotes = ({ path, descending }: SortTerm): string =>
  `${descending ? '-' : ''}"${path.replaceAll('"', '""')}"`;

/** Without quotes, unless that would mean something else, as for a name that starts with a minus. */
export function writeTerm(term: SortTerm): string {
  const bare = (term.descending ? '-' : '') + term.path;
  return sameData(readTerm(bare), term) ? bare : inQuotes(term);
}

/** The terms of an `ordering` parameter. */
export function splitOrdering(text: string): string[] {
  return Array.from(text.matchAll(PIECE), ([piece]) => piece.trim())
    .filter(Boolean)
    .map((term) => writeTerm(readTerm(term)));
}

/** The same terms, with the quotes that they need to be joined by commas. */
export function quoteOrdering(ordering: readonly string[]): readonly string[] {
  if (sameData(splitOrdering(ordering.join()), ordering)) return ordering;
  return ordering.map((written) => {
    const term = readTerm(written);
    return MAY_NEED_QUOTES.test(term.path) ? inQuotes(term) : written;
  });
}
