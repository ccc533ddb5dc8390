import { useQuery } from '@tanstack/react-query';
import { useCallback, useMemo, useState } from 'react';
import {
  bareSuggestion,
  readSuggestions,
  type Suggestion,
  type SuggestionId,
} from '../../../core/records/suggest/suggestion.js';
import { useClient } from '../../server/use-client.js';
import { QUERY_OPTIONS, type Source } from './use-source.js';

interface Selected<Item> {
  selected: Suggestion<Item>[];
  isResolving: boolean;
  find(id: SuggestionId): Suggestion<Item>;
  /** Keeps labels, so that they need not be asked for. */
  remember(options: readonly Suggestion<Item>[]): void;
  /** Asks again for labels that could not be fetched. */
  retry(): void;
}

// A pasted list may hold 100,000 ids, and nobody reads that far.
const MOST_RESOLVED = 500;

/** Gives each id its label: from the array, from when it was picked, or by asking for it. */
export function useSelected<Item>(source: Source<Item>, ids: readonly SuggestionId[]): Selected<Item> {
  const { key, local, readers, fetchItems } = source;
  const [memory, setMemory] = useState({ key, byId: new Map<string, Suggestion<Item>>() });
  // Another source may mean another record by the same id.
  const known = memory.key === key ? memory.byId : undefined;

  function remember(options: readonly Suggestion<Item>[]): void {
    const added = options.map((option) => [String(option.id), option] as const);
    setMemory((old) => ({ key, byId: new Map([...(old.key === key ? old.byId : []), ...added]) }));
  }

  const missing = ids
    .filter((_, index) => index < MOST_RESOLVED || index === ids.length - 1)
    .filter((id) => !local?.byId.has(String(id)) && !known?.has(String(id)));
  const isNeeded = missing.length > 0 && fetchItems !== undefined;
  const { data, isError, refetch } = useQuery(
    {
      ...QUERY_OPTIONS,
      queryKey: [...key, 'ids', missing.map(String)],
      enabled: isNeeded,
      queryFn: ({ signal }) => fetchItems!(missing, signal),
      placeholderData: undefined,
      select: (items) => readSuggestions(items, readers),
    },
    useClient(),
  );
  if (isNeeded && data) remember(missing.map((id) => data.get(String(id)) ?? bareSuggestion(id)));

  const find = useCallback(
    (id: SuggestionId) => ({
      ...(local?.byId.get(String(id)) ?? known?.get(String(id)) ?? bareSuggestion(id)),
      id,
    }),
    [local, known],
  );
  const selected = useMemo(() => ids.map(find), [ids, find]);
  return {
    selected,
    isResolving: isNeeded && !isError,
    find,
    remember,
    retry() {
      if (isNeeded && isError) void refetch();
    },
  };
}
