import { useMemo } from 'react';
import type { SourceOptions } from '../auto-complete/types.js';
import { useAutoComplete } from '../auto-complete/use-auto-complete.js';
import { keyReader } from './field-items.js';
import type { NamedKeysProps } from './named-keys.js';

export function KeyNames({ source, field, keys, texts, join }: NamedKeysProps): string {
  const fieldKey = useMemo(() => keyReader(field), [field]);
  const options = source as SourceOptions<unknown>;
  const ids = keys.map(String);
  const { selected } = useAutoComplete<unknown>({
    ...options,
    itemId: options.itemId ?? fieldKey,
    multiple: true,
    value: ids,
  });
  const names = new Map(selected.map(({ id, label }) => [String(id), label]));
  return join(ids.map((id, index) => names.get(id) ?? texts[index]!));
}
