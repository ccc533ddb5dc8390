import { useRef, useState } from 'react';
import { requireCount } from '../../../core/base/data/require-count.js';
import { toError } from '../../../core/base/data/to-error.js';
import { fold } from '../../../core/base/text/fold.js';
import {
  bareSuggestion,
  readSuggestions,
  type Suggestion,
  type SuggestionId,
} from '../../../core/records/suggest/suggestion.js';
import { useClient } from '../../server/use-client.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { AutoCompleteState, UseAutoCompleteOptions } from './types.js';
import { useSearch } from './use-search.js';
import { useSelected } from './use-selected.js';
import { useSource } from './use-source.js';

type Value = SuggestionId | readonly SuggestionId[] | null;

/** A form gives `''` for no record. */
function idsOf(value: Value): SuggestionId[] {
  const ids = [value ?? []].flat().filter((id) => id !== '');
  return [...new Map(ids.map((id) => [String(id), id])).values()];
}

// Ranking puts whole labels first, so there is no need to fold 100,000 of them.
const MOST_COMPARED = 200;

const plain = (text: string): string => fold(text, { ignoreAccents: false }).trim();

/** AutoComplete's logic, for your own markup. */
export function useAutoComplete<Item, Id extends SuggestionId = SuggestionId>(
  options: UseAutoCompleteOptions<Item, Id>,
): AutoCompleteState<Item> {
  const { multiple, minChars = 0, debounce = 200, freeText, onCreate, defaultValue = null } = options;
  requireCount('minChars', minChars, 0);
  requireCount('debounce', debounce, 0);
  const client = useClient();
  const source = useSource(options);
  const [value, setValue] = useControlled<Value>(options.value, defaultValue, undefined);
  const labels = useSelected(source, useStable(idsOf(value)));
  const { selected } = labels;
  const [typed, setTyped] = useState<string>();
  const [isOpen, setIsOpen] = useState(false);
  const [creating, setCreating] = useState<{ text: string; error?: Error }>();
  /** The creation whose item is still wanted. */
  const awaited = useRef<object>(undefined);
  const query = typed?.trim() ?? '';
  const search = useSearch(source, [...query].length >= minChars ? query : undefined, isOpen, debounce);

  function change(next: Suggestion<Item>[]): void {
    const ids = next.map(({ id }) => id as Id);
    setValue(multiple ? ids : (ids[0] ?? null));
    if (options.multiple) options.onChange?.(ids, next);
    else options.onChange?.(ids[0] ?? null, next[0] ?? null);
  }

  function dismiss(): void {
    setTyped(undefined);
    setIsOpen(false);
  }

  function add(option: Suggestion<Item>): void {
    labels.remember([option]);
    if (!multiple) awaited.current = undefined;
    if (selected.some(({ id }) => String(id) === String(option.id))) return;
    change(multiple ? [...selected, option] : [option]);
  }

  function select(option: Suggestion<Item>): void {
    add(option);
    setTyped(undefined);
    // Several can be ticked in one opening of the whole list.
    if (!multiple || query) setIsOpen(false);
  }

  function reset(): void {
    awaited.current = undefined;
    dismiss();
    if (options.value !== undefined) return;
    const ids = idsOf(defaultValue);
    if (JSON.stringify(ids) !== JSON.stringify(idsOf(value))) change(ids.map(labels.find));
  }
  useResetKey(options.resetKey, reset);

  const latest = useLatest({ add, query });
  const creation = creating && (!creating.error ? 'pending' : creating.text === query ? 'failed' : undefined);

  async function create(): Promise<void> {
    if (!onCreate || !query || creation === 'pending') return;
    const attempt = { text: query };
    awaited.current = attempt;
    setCreating(attempt);
    let created: Suggestion<Item> | undefined;
    try {
      [created] = readSuggestions([await onCreate(query)], source.readers).values();
    } catch (thrown) {
      return setCreating({ text: query, error: toError(thrown) });
    }
    setCreating(undefined);
    void client.invalidateQueries({ queryKey: source.key, refetchType: 'none' });
    if (awaited.current !== attempt) return;
    latest.current.add(created!);
    if (latest.current.query === query) dismiss();
  }

  const candidates = query && !search.isStale ? search.options.slice(0, MOST_COMPARED) : [];
  const namesakes = candidates.filter(({ label }) => plain(label) === plain(query));

  return {
    ...search,
    ...(creation === 'failed' && { error: creating?.error, retry: () => void create() }),
    inputValue: typed ?? (multiple ? '' : (selected[0]?.label ?? '')),
    setInputValue(text) {
      setTyped(text);
      setIsOpen(true);
      if (!multiple && !text && selected.length) change([]);
    },
    query,
    isOpen,
    setOpen(next) {
      setIsOpen(next);
      if (next) labels.retry();
    },
    selected,
    isResolving: labels.isResolving,
    select,
    deselect(id) {
      const kept = selected.filter((each) => String(each.id) !== String(id));
      if (kept.length < selected.length) change(kept);
    },
    commit() {
      // A label that was edited and put back still means its record.
      const same = selected.find(({ label }) => label === query);
      const option = same ?? (namesakes.length === 1 ? namesakes[0] : undefined);
      if (option) select(option);
      else if (freeText && query) select(bareSuggestion(query));
    },
    dismiss,
    reset,
    canCreate: Boolean(onCreate && query) && search.status === 'ready' && !namesakes.length,
    create: () => void create(),
    creation,
  };
}
