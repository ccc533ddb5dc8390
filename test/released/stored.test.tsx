import { render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as react from 'changelist';
import * as core from 'changelist/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { openWith } from './open.mjs';

const records = import.meta.glob('./stored/*.json', { eager: true, import: 'default' });

describe.each(Object.entries(records))('%s', (_, record) => {
  const open = openWith({ core, react, renderHook }, record);
  const { storageKey, storage, saved } = record;

  beforeEach(() => {
    vi.setSystemTime(record.now);
    localStorage.clear();
  });

  test.each(record.texts)('the query text $text', ({ text, opens }) => {
    expect(open.text(text)).toEqual(opens);
  });

  test.each(record.specs)('the spec $spec', ({ spec, opens }) => {
    expect(open.spec(spec)).toEqual(opens);
  });

  test.each(record.urls)('the list URL $url', ({ url, props, opens }) => {
    // The state may gain members.
    expect(open.url(url, props)).toEqual({ ...opens, state: expect.objectContaining(opens.state) });
  });

  test("a store's records are read whole", async () => {
    const stored = storage.map(([, text]) => JSON.parse(text));
    const store = { list: () => stored, put: vi.fn(), remove: vi.fn() };
    const { result } = renderHook(() => react.useSavedFilters({ storageKey, schema: open.schema, store }));
    await waitFor(() => expect(result.current.filters).toHaveLength(saved.length));
    for (const { id, name, spec } of stored)
      expect(result.current.filters.find((each) => each.id === id)).toMatchObject({
        name,
        spec,
        error: undefined,
      });
    expect(store.remove).not.toHaveBeenCalled();
  });

  test.each(saved)('SavedFilters applies $name from localStorage', async ({ name, spec }) => {
    for (const [key, text] of storage) localStorage.setItem(key, text);
    const onChange = vi.fn();
    render(<react.SavedFilters storageKey={storageKey} schema={open.schema} onChange={onChange} />);
    await userEvent.click(screen.getByRole('button', { name: /^Saved filters/ }));
    await userEvent.click(await screen.findByText(name, {}, { timeout: 20_000 }));
    expect(onChange.mock.calls).toEqual([[spec]]);
  });
});
