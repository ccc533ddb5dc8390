import { quote } from '../../base/text/quote.js';

/** A bare array, or a page from the Django admin, django-autocomplete-light or REST Framework. */
export type SuggestionReply<Item> =
  | readonly Item[]
  | { results: readonly Item[]; pagination?: { more?: boolean }; next?: string | null; count?: number };

export interface ReplyPage<Item> {
  items: readonly Item[];
  hasMore: boolean;
  next: string | undefined;
  /** Of all pages, where the server says. */
  count: number | undefined;
}

/** Select2's groups are opened. django-autocomplete-light's "Create" row is no record, so its id must not be picked. */
function recordsOf(row: unknown): unknown[] {
  const { id, text, children, create_id } = Object(row) as Record<string, unknown>;
  if (create_id === true) return [];
  const isGroup = Array.isArray(children) && text !== undefined && (id ?? text) === text;
  return isGroup ? children : [row];
}

export function readReply<Item>(reply: unknown): ReplyPage<Item> {
  const { results, pagination, next, count } = (
    Array.isArray(reply) ? { results: reply } : Object(reply)
  ) as Partial<Extract<SuggestionReply<Item>, { results: unknown }>>;
  if (!Array.isArray(results))
    throw new TypeError(
      `The reply ${quote(reply)} is neither an array nor an object with a "results" array.`,
    );
  return {
    items: results.flatMap(recordsOf) as Item[],
    hasMore: Boolean(pagination?.more || next),
    next: (typeof next === 'string' && next) || undefined,
    count: typeof count === 'number' ? count : undefined,
  };
}
