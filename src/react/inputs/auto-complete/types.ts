import type { Cursor } from '../../../core/records/suggest/remote.js';
import type { SuggestionReply } from '../../../core/records/suggest/reply.js';
import type { ItemReaders, Suggestion, SuggestionId } from '../../../core/records/suggest/suggestion.js';
import type { Fetch } from '../../../core/server/http/fetch-json.js';

type Reply<Item> = SuggestionReply<Item> | Promise<SuggestionReply<Item>>;

/** All the items, or a function that searches them. */
export type SuggestionSource<Item> =
  readonly Item[] | ((query: string, request: Cursor & { signal: AbortSignal }) => Reply<Item>);

/** Where suggestions come from. Give `source` or `url`. */
export interface SourceOptions<Item> extends ItemReaders<Item> {
  /** All the items, or a function that searches them. */
  source?: SuggestionSource<Item>;
  /** The paths to search in an array: `name` anywhere, `^name` at the start, `=name` whole. @default the label */
  searchFields?: readonly string[];
  /** Names a function in the cache. Put in it whatever else the results depend on. @default one key a component */
  sourceKey?: readonly unknown[];
  /** An endpoint that answers as the Django admin, django-autocomplete-light or REST Framework do, or with an array. */
  url?: string;
  /** Used in place of the global `fetch` for `url`, such as a Resource's, with its headers. */
  fetch?: Fetch;
  /** The query parameter for the typed text. @default 'term' */
  param?: string;
  /** The repeated query parameter that asks `url` for given ids. @default 'id' */
  idParam?: string;
  /** Finds the items for ids whose labels are not known. @default asks `url` */
  resolve?: (ids: SuggestionId[], request: { signal: AbortSignal }) => Reply<Item>;
  /** How many characters start a search. @default 0 */
  minChars?: number;
  /** The pause in typing, in milliseconds, before a function or URL is asked. @default 200 */
  debounce?: number;
  /** Takes typed text that was not picked from the list as a value, in place of an id. @default false */
  freeText?: boolean;
  /** Offers to create what was typed. It gives the new item, which is then picked. */
  onCreate?: (text: string) => Item | Promise<Item>;
}

export interface SingleValue<Item, Id> {
  /** Picks several, as chips. @default false */
  multiple?: false;
  /** The id, or with `multiple` an array of ids. Null and `''` are none. */
  value?: Id | null;
  /** The value at first, and after a form reset. @default none */
  defaultValue?: NoInfer<Id> | null;
  /** Gets the new value, and the `{ id, label, item }` of each id in it. */
  onChange?: (id: Id | null, picked: Suggestion<Item> | null) => void;
}

export interface MultipleValue<Item, Id> {
  multiple: true;
  value?: readonly Id[];
  defaultValue?: readonly NoInfer<Id>[];
  onChange?: (ids: Id[], picked: Suggestion<Item>[]) => void;
}

interface ResetOptions {
  /** When it changes, typed text is dropped, and an uncontrolled value returns to `defaultValue`. */
  resetKey?: unknown;
}

export type UseAutoCompleteOptions<Item, Id extends SuggestionId = SuggestionId> = SourceOptions<Item> &
  ResetOptions &
  (SingleValue<Item, Id> | MultipleValue<Item, Id>);

export interface Search<Item> {
  /** The matches so far, best first. */
  options: readonly Suggestion<Item>[];
  /** `idle` is while the list is closed, or the query is shorter than `minChars`. */
  status: 'idle' | 'loading' | 'ready' | 'error';
  /** Whether `options` are still those of an earlier query. */
  isStale: boolean;
  error: Error | undefined;
  /** How many match in all, if that is known. */
  count: number | undefined;
  hasMore: boolean;
  loadMore(): void;
  /** Does again what failed. */
  retry(): void;
}

export interface AutoCompleteState<Item> extends Search<Item> {
  /** What the input shows: the typed text, or else a single value's label. */
  inputValue: string;
  /** Takes typed text, and opens the list. Emptying it clears a single value. */
  setInputValue(text: string): void;
  /** The typed text, trimmed. */
  query: string;
  isOpen: boolean;
  /** No function or URL is asked while the list is closed. */
  setOpen(isOpen: boolean): void;
  /** One entry for each id of the value. Its label is the id until a better one is known. */
  selected: readonly Suggestion<Item>[];
  /** Whether labels are on their way. */
  isResolving: boolean;
  select(option: Suggestion<Item>): void;
  deselect(id: SuggestionId): void;
  /** Picks the one option whose label was typed, or with `freeText` the text. */
  commit(): void;
  /** Closes the list, and drops the typed text. */
  dismiss(): void;
  /** Returns an uncontrolled value to `defaultValue`. */
  reset(): void;
  /** Whether there is an `onCreate`, and the query is no option's label. */
  canCreate: boolean;
  create(): void;
  /** Set while `onCreate` runs, and after it has failed. */
  creation: 'pending' | 'failed' | undefined;
}
