import { readSearchField } from '../../search/search-spec.js';
import type { Spec } from '../../spec/format/types.js';
import { and, or } from '../../spec/write/combine.js';
import { refuse } from './report.js';

// Unlike in a search box of ours, a phrase may start inside a word, and curly quotes are plain characters.
const WORD = /[^\s'"]*(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')[^\s'"]*)+|\S+/g;

/** What is inside a word's quotes, if it has them at both ends. */
function phraseOf(word: string): string | undefined {
  const mark = word[0];
  if ((mark !== '"' && mark !== "'") || !word.endsWith(mark)) return undefined;
  return word.slice(1, -1).replaceAll(`\\${mark}`, mark).replaceAll('\\\\', '\\');
}

export function adminTerms(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => phraseOf(word) ?? word);
}

/** REST Framework's SearchFilter also splits at commas, outside a phrase. */
export function searchFilterTerms(text: string): string[] {
  return (text.match(WORD) ?? []).flatMap((written) => {
    const word = written.replace(/^,+|,+$/g, '');
    const parts = word.split(',').filter(Boolean);
    return phraseOf(word) ?? parts.map((part) => part.trim());
  });
}

/** Each term must match at least one field. */
export function searchFor(terms: readonly string[], searchFields: readonly string[] = []): Spec {
  if (terms.length && !searchFields.length)
    refuse('cannot_search', 'The address does not say which fields are searched. Pass searchFields.');
  const fields = searchFields.map(readSearchField);
  return and(
    ...[...new Set(terms)].map((term) => or(...fields.map(({ lookup, path }): Spec => [lookup, path, term]))),
  );
}
