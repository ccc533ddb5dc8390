// server.test.tsx
// @vitest-environment jsdom
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { compileSpec, createResource, readListRequest } from 'changelist/core';
import { expect, test } from 'vitest';
import { Films, schema } from './films';
import { films, titles } from './support';

async function fakeServer(url: string) {
  const request = new Request(new URL(url, location.href));
  const list = await readListRequest(request, { schema, searchFields: ['title'] });
  const rows = films
    .filter(compileSpec(list.filter, { schema }))
    .filter(compileSpec(list.search, { schema }));
  return Response.json(list.reply(rows, rows.length));
}

test('the server does the search', async () => {
  render(<Films source={createResource({ url: '/api/films/', fetch: fakeServer })} />);
  await waitFor(() => expect(titles()).toEqual(['Alien', 'Fargo']));
  await userEvent.type(screen.getByRole('searchbox'), 'far');
  await waitFor(() => expect(titles()).toEqual(['Fargo']));
});

test('a failure is shown', async () => {
  const fetch = async () => Response.json({ detail: 'Not for you.' }, { status: 403 });
  render(<Films source={createResource({ url: '/api/films/', fetch })} />);
  expect((await screen.findByRole('alert')).textContent).toContain('The list could not be loaded.');
});
