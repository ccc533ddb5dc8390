import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ResourceNamePaginator } from 'changelist';
import { namePages } from 'changelist/core';
import { expect, test } from 'vitest';
import { gate, refusal, tallyServer } from '../../../support/tally-server';

const schema = { id: { type: 'integer' }, name: { type: 'text', nullable: true } };
const rows = ['Åsa', 'adam', 'Anna', 'Bo', 'Sven', 'sara', 'Siv', 'Stig', ' Östen', null].map((name, id) => ({
  id,
  name,
}));
const serve = (own) => tallyServer(rows, { schema, searchFields: ['name'], tally: { by: ['name'] }, ...own });
const paginator = (source, props) => (
  <ResourceNamePaginator source={source} on="name" perPage={3} {...props}>
    {({ label, items }) => <p data-testid="rows">{`${label}: ${items.map(({ name }) => name).join()}`}</p>}
  </ResourceNamePaginator>
);
const ranges = () =>
  Array.from(document.querySelectorAll('[data-part="letters"] li'), (each) => each.textContent);
const hasRows = (text) => waitFor(() => expect(screen.getByTestId('rows').textContent).toBe(text));
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));

test.each(['en', 'sv'])('in %s, its ranges are those of namePages', async (locale) => {
  render(paginator(serve().source, { locale, messages: { blank: '–' } }));
  const expected = namePages(rows, { on: 'name', perPage: 3, locale }).map(
    ({ label, count }) => `${label} ${count}`,
  );
  await waitFor(() => expect(ranges()).toEqual(expected));
});

test("only the current range is fetched, a large one in pages, and no row shows under another's letters", async () => {
  const { before, close, open } = gate();
  const { source, lists } = serve({ before });
  render(paginator(source));
  await hasRows('A: adam,Anna,Åsa');
  close();
  await press(/^S–Z/);
  expect(screen.queryByTestId('rows')).toBeNull();
  open();
  await hasRows('S–Z: sara,Siv,Stig');
  await press(/Next/);
  await hasRows('S–Z: Sven');
  expect(lists).toHaveLength(3);
});

test('a search cuts new ranges, and the rows wait for them', async () => {
  const { source, lists } = serve();
  const { rerender } = render(paginator(source, { defaultLetter: 'S' }));
  await hasRows('S–Z: sara,Siv,Stig');
  rerender(paginator(source, { search: 'n' }));
  await hasRows('A–Z:  Östen,Anna,Sven');
  expect(lists).toHaveLength(2);
  rerender(paginator(source, { search: 'zzz' }));
  await screen.findByText('Nothing matches.');
});

test('it says where the server left letters out', async () => {
  render(paginator(serve({ tally: { by: ['name'], maxGroups: 2 } }).source));
  await screen.findByText(/too many groups/);
});

test('failed counts can be tried again', async () => {
  let isDown = true;
  render(paginator(serve({ before: () => (isDown ? refusal() : undefined) }).source));
  expect(await screen.findByRole('alert')).toHaveTextContent('The rows could not be counted.');
  isDown = false;
  await press('Try again');
  await hasRows('A: adam,Anna,Åsa');
  expect(document.activeElement).not.toBe(document.body);
});
