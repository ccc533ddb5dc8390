import { isObject } from '../../base/data/is-object.js';

/** A place in the app's code. */
export interface CodePlace {
  /** From the project's root. */
  file?: string;
  line?: number;
  /** A function, a view or a serializer's field. */
  name?: string;
  /** The source at that line. */
  code?: string;
}

/** What ran a query. */
export interface Callers {
  /** The innermost line of the app's own code. */
  caller?: CodePlace;
  /** The serializer field or template line that a library was working on. */
  via?: CodePlace;
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;

/** Other logs may use these keys for something else, so what is no place is passed over. */
export function readPlace(given: unknown): CodePlace | undefined {
  if (!isObject(given)) return undefined;
  const [file, name, code] = [given.file, given.name, given.code].map(textOf);
  const line = typeof given.line === 'number' ? given.line : undefined;
  return file || name ? { file, line, name, code } : undefined;
}

/** `shop/views.py:42 order_list`, which editors can open. */
export const placeLabel = ({ file, line, name }: CodePlace): string =>
  [file && line ? `${file}:${line}` : file, name].filter(Boolean).join(' ');

export const callersText = ({ via, caller }: Callers): string =>
  [via, caller].map((place) => (place ? `${placeLabel(place)} ${place.code ?? ''}` : '')).join('\n');

/** The different places that ran some queries, the busiest first. */
export function countCallers(queries: readonly Callers[]): (Callers & { count: number })[] {
  const byText = new Map<string, Callers & { count: number }>();
  for (const { caller, via } of queries) {
    if (!caller && !via) continue;
    const text = callersText({ caller, via });
    byText.set(text, { caller, via, count: (byText.get(text)?.count ?? 0) + 1 });
  }
  return [...byText.values()].sort((a, b) => b.count - a.count);
}
