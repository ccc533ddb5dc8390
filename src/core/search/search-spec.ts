import { coded } from '../base/text/codes.js';
import { SpecError } from '../spec/format/error.js';
import type { Spec } from '../spec/format/types.js';
import { and, or } from '../spec/write/combine.js';
import { splitTerms } from './terms.js';

export type SearchLookup = 'icontains' | 'istartswith' | 'iexact';

/** One of Django's `search_fields`: `name` for anywhere, `^name` for the start, `=name` for the whole value. */
export function readSearchField(field: string): { lookup: SearchLookup; path: string } {
  if (field.startsWith('^')) return { lookup: 'istartswith', path: field.slice(1) };
  return field.startsWith('=')
    ? { lookup: 'iexact', path: field.slice(1) }
    : { lookup: 'icontains', path: field };
}

/** The Django admin's search: each word, or "quoted phrase", must match at least one field. */
export function searchSpec(text: string | null | undefined, searchFields: readonly string[]): Spec {
  const terms = [...new Set(splitTerms(text ?? ''))];
  if (terms.length && !searchFields.length)
    throw new SpecError(
      'There is text to search for, and no search field. Name at least one.',
      [],
      coded('cannot_search'),
    );
  const fields = searchFields.map(readSearchField);
  return and(...terms.map((term) => or(...fields.map(({ lookup, path }): Spec => [lookup, path, term]))));
}
