import { keepPreviousData, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { ChangelistProvider, FancyIf, useCondition } from 'changelist';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const Guarded = (props) => (
  <FancyIf
    fallback="no"
    pendingFallback="wait"
    errorFallback={(error, retry) => <button onClick={retry}>{error.message}</button>}
    {...props}
  >
    yes
  </FancyIf>
);

/** An app whose permission requests wait until the test answers them. */
function start(element, { queries, ...options } = {}) {
  const client = new QueryClient({ defaultOptions: { queries } });
  const asked = [];
  const handle = vi.fn();
  const fetch = (permission, object, { signal }) =>
    new Promise((resolve, reject) => asked.push({ permission, object, signal, resolve, reject }));
  const app = (children, user = 1) => (
    <QueryClientProvider client={client}>
      <ChangelistProvider permissions={{ user, fetch, ...options }} errors={[{ when: Error, handle }]}>
        {children}
      </ChangelistProvider>
    </QueryClientProvider>
  );
  const { container, rerender } = render(app(element));
  return {
    asked,
    client,
    handle,
    text: () => container.textContent,
    shows: (text) => waitFor(() => expect(container.textContent).toBe(text)),
    update: (...values) => rerender(app(...values)),
  };
}

test('values need no provider', () => {
  const at = (user) =>
    renderToString(<Guarded test="eq post.author user" context={{ post: { author: 7 }, user }} />);
  expect([at({ id: 7 }), at({ id: 8 }), at(null)]).toEqual(['yes', 'no', 'no']);
});

test('mistakes in the set-up are thrown', () => {
  const using = (props) => () => renderToString(<Guarded test='"p" None' {...props} />);
  expect(using({ test: 'not' })).toThrow('at position 3');
  expect(using({})).toThrow('Nothing answers for the permission "p"');
  expect(using({ permissions: { fetch: async () => true } })).toThrow('need "user"');
});

test('a server uses `has` and fetches nothing, and hydration goes on from there', async () => {
  const fetch = vi.fn(async () => true);
  const permissions = { user: 'hydrating', fetch, has: (name) => name === 'known' || undefined };
  const app = (
    <StrictMode>
      <ChangelistProvider permissions={permissions}>
        <Guarded test='"known" None' /> <Guarded test='"other" None' />
      </ChangelistProvider>
    </StrictMode>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  expect([container.textContent, fetch.mock.calls]).toEqual(['yes wait', []]);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  await waitFor(() => expect(container.textContent).toBe('yes yes'));
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test('permissions are fetched one after another, and no further than is needed', async () => {
  const { asked, shows, text } = start(<Guarded test='or "a" None "a" None "b" None "c" None' />);
  asked[0].resolve(false);
  await waitFor(() => expect(asked).toHaveLength(2));
  expect(text()).toBe('wait');
  asked[1].resolve(true);
  await shows('yes');
  expect(asked.map((each) => each.permission)).toEqual(['a', 'b']);
});

test('under not, content is hidden while pending and after a failure, until a retry', async () => {
  const { asked, shows, text, handle } = start(<Guarded test='not "banned" None' />, {
    queries: { throwOnError: true, initialData: false },
  });
  expect(text()).toBe('wait');
  asked[0].reject(new Error('down'));
  await shows('down');
  expect(handle).toHaveBeenCalledOnce();
  fireEvent.click(screen.getByRole('button'));
  asked[1].resolve(false);
  await shows('yes');
});

test('by default, pending shows neither branch', () => {
  expect(start(<Guarded test='"p" None' pendingFallback={undefined} />).text()).toBe('');
});

test('a failed refresh hides what an older answer showed', async () => {
  const { asked, shows, client } = start(<Guarded test='"p" None' />);
  asked[0].resolve(true);
  await shows('yes');
  void client.invalidateQueries({ queryKey: ['changelist', 'permission'] });
  asked[1].reject(undefined);
  await shows('A permission could not be checked.');
});

test('an answer that is no boolean is a failure', async () => {
  const { asked, shows } = start(<Guarded test='"p" None' />);
  asked[0].resolve({ allowed: false });
  await shows('The answer for the permission "p" is {"allowed":false}. Give true or false.');
});

test('a `has` that throws hides the content, and is reported once', () => {
  function has() {
    throw new Error('broken');
  }
  const { text, update, handle } = start(<Guarded test='not "p" None' />, { has });
  update(<Guarded test='not "p" None' />);
  expect([text(), handle.mock.calls.length]).toEqual(['broken', 1]);
});

const rows = (...objects) => objects.map((row, i) => <Guarded key={i} test='"edit" row' context={{ row }} />);

test('equal objects share an answer, and others with the same id do not', async () => {
  const { asked, shows, update, text } = start(
    rows({ id: 1, name: 'a' }, { id: 1, name: 'a' }, { id: 1, body: 'b' }),
  );
  asked.forEach(({ object, resolve }) => resolve('name' in object));
  await shows('yesyesno');
  update(null);
  update(rows({ id: 1, name: 'a' }));
  expect([text(), asked.length]).toEqual(['yes', 2]);
});

test('with cacheKey, an edited row keeps its answer', async () => {
  const { asked, shows, update, text } = start(rows({ id: 1, name: 'a' }), { cacheKey: (row) => row.id });
  asked[0].resolve(true);
  await shows('yes');
  update(rows({ id: 1, name: 'b' }));
  expect([text(), asked.length]).toEqual(['yes', 1]);
});

test("no user gets another's answer, cached or late", async () => {
  const element = <Guarded test='"p" None' />;
  const { asked, shows, update, text } = start(element, { queries: { placeholderData: keepPreviousData } });
  asked[0].resolve(true);
  await shows('yes');
  update(element, 2);
  expect(text()).toBe('wait');
  update(element, null);
  expect(asked[1].signal.aborted).toBe(true);
  await act(async () => asked[1].resolve(true));
  expect(text()).toBe('wait');
  asked[2].resolve(false);
  await shows('no');
});

test('the hook tells "not yet" from "no"', async () => {
  const permissions = { user: 'hook', fetch: async () => false };
  const { result } = renderHook(() => useCondition(['can', 'p', 'row'], { row: { id: 1 } }, { permissions }));
  expect(result.current).toMatchObject({ holds: false, status: 'pending' });
  await waitFor(() => expect(result.current).toMatchObject({ holds: false, status: 'success' }));
});
