import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  ChangelistProvider,
  ErrorBoundary,
  useResourceItem,
  useResourceList,
  useResourceMutations,
} from 'changelist';
import { createResource, HttpError } from 'changelist/core';
import { expect, test, vi } from 'vitest';
import { schema } from '../../support/library';
import { listOf, serve } from '../../support/server';

test("pages are cached in the app's client, the next is fetched ahead, and a write refreshes them", async () => {
  const rows = [{ id: 1 }, { id: 2 }];
  const list = listOf(rows, { schema });
  const server = await serve((request) =>
    request.method === 'DELETE' ? (rows.shift(), new Response(null, { status: 204 })) : list(request),
  );
  const books = createResource({ url: server.url });
  const client = new QueryClient();
  const wrapper = ({ children }) => <QueryClientProvider client={client}>{children}</QueryClientProvider>;
  const { result, rerender } = renderHook(
    (page = 1) => [
      useResourceList(books, { page, pageSize: 1 }).data?.rows[0].id,
      useResourceMutations(books),
    ],
    { wrapper },
  );
  await waitFor(() =>
    expect(
      client
        .getQueryCache()
        .getAll()
        .filter((query) => query.state.data),
    ).toHaveLength(2),
  );
  rerender(2);
  expect(result.current[0]).toBe(2);
  rerender(1);
  expect([result.current[0], server.requests.length]).toEqual([1, 2]);
  await act(() => result.current[1].delete.mutateAsync(1));
  await waitFor(() => expect(result.current[0]).toBe(2));
});

test('a failed write is sent once, and goes to its handler', async () => {
  const server = await serve(() => new Response('', { status: 503 }));
  const handle = vi.fn();
  const wrapper = ({ children }) => (
    <ChangelistProvider errors={[{ when: 503, handle }]}>{children}</ChangelistProvider>
  );
  const { result } = renderHook(() => useResourceMutations(createResource({ url: server.url })), { wrapper });
  act(() => result.current.create.mutate({}));
  await waitFor(() => expect(result.current.create.isError).toBe(true));
  expect([server.requests.length, handle.mock.calls.length]).toEqual([1, 1]);
});

test('a boundary shows the fallback from the table, handles the error once, and retries', async () => {
  let status = 401;
  const books = createResource({
    url: (await serve(() => Response.json({ title: 'Emma' }, { status }))).url,
  });
  const Title = () => useResourceItem(books, 1, { throwOnError: true }).data?.title;
  const handle = vi.fn();
  const errors = [
    { when: 401, handle },
    { when: HttpError, fallback: (error, retry) => <button onClick={retry}>{error.status}</button> },
  ];
  render(
    <ChangelistProvider errors={errors}>
      <ErrorBoundary>
        <Title />
        <Title />
      </ErrorBoundary>
    </ChangelistProvider>,
    { onCaughtError() {} },
  );
  const retry = await screen.findByRole('button', { name: '401' });
  expect(handle).toHaveBeenCalledOnce();
  status = 200;
  await userEvent.click(retry);
  expect(await screen.findByText('EmmaEmma')).toBeVisible();
});

test('an error with no row is thrown on', () => {
  const Broken = () => JSON.parse('{');
  expect(() =>
    render(<ErrorBoundary errors={[{ when: 404, fallback: () => 'gone' }]} children={<Broken />} />, {
      onCaughtError() {},
    }),
  ).toThrow(SyntaxError);
});
