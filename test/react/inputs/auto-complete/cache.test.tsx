import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render } from '@testing-library/react';
import { AutoComplete } from 'changelist';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';

test.each([
  ['go with it, where only it knows their key', {}, false],
  ['stay for the next one, under a sourceKey', { sourceKey: 'people' }, true],
])('its queries %s', async (_, props, stay) => {
  const client = new QueryClient();
  const cached = () => client.getQueryCache().getAll();
  const { unmount } = render(
    <QueryClientProvider client={client}>
      <AutoComplete label="Director" source={async () => []} {...props} />
    </QueryClientProvider>,
    { wrapper: StrictMode },
  );
  await act(async () => {});
  expect(cached()).not.toEqual([]);
  await act(async () => unmount());
  expect(cached().length > 0).toBe(stay);
});
