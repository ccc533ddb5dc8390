/** Literal terms, or a search string of words and "quoted phrases". */
export type Terms = string | readonly (string | null | undefined)[] | null | undefined;

// A quote opens a phrase only at the start of a word, and closes it only at the end of one: "don't" is a word.
const TOKEN =
  /"((?:[^"\\]|\\[^])*)"(?!\S)|'((?:[^'\\]|\\[^])*)'(?!\S)|[“„«]([^“„«”»]*)[”“»](?!\S)|‘([^‘’]*)’(?!\S)|\S+/g;

/** The words and phrases of a search string, as the Django admin splits it. Curly quotes work too. */
export function splitTerms(search: string): string[] {
  return Array.from(
    search.matchAll(TOKEN),
    ([word, double, single, curly, curlySingle]) =>
      double?.replace(/\\(["\\])/g, '$1') ??
      single?.replace(/\\(['\\])/g, '$1') ??
      (curly ?? curlySingle)?.trim() ??
      word,
  ).filter((term) => term.trim());
}

export function toTermList(terms: Terms): string[] {
  return typeof terms === 'string' ? splitTerms(terms) : (terms ?? []).map((term) => String(term ?? ''));
}
