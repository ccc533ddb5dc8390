import { render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useChangeList } from 'changelist';
import { createResource } from 'changelist/core';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const schema = { id: { type: 'integer' }, title: { type: 'text' }, pages: { type: 'integer' } };
const rows = Object.entries({ Sea: 300, Air: 100, Seal: 100, Oak: 500, Reseal: 400 }).map(
  ([title, pages], id) => ({ id, title, pages }),
);
const list = listOf(rows, { schema, searchFields: ['title'] });
const remote = async (handle = list) => createResource({ url: (await serve(handle)).url });

function Cards(props) {
  const { page, state, problem, error, isLoading, retry, change, toggleSort, goTo, hrefOf } = useChangeList({
    schema,
    source: rows,
    defaultValue: { pageSize: 2 },
    ...props,
  });
  return (
    <>
      <input
        type="search"
        value={state.search}
        onChange={(event) => change({ search: event.target.value })}
      />
      <button onClick={() => change({ filter: ['gt', 'pages', 200] })}>Thick</button>
      <button onClick={() => toggleSort('pages')}>By pages</button>
      <button onClick={() => toggleSort('title', true)}>Then by title</button>
      <button disabled={!page?.hasNext} onClick={() => goTo(state.page + 1)}>
        Next
      </button>
      {hrefOf && <a href={hrefOf(3)}>Third page</a>}
      {problem && <p role="alert">{`${problem.param}: ${problem.error.message}`}</p>}
      {error && <button onClick={retry}>Try again</button>}
      <ul aria-busy={isLoading}>
        {page?.rows.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
    </>
  );
}

const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));
const titles = () => screen.queryAllByRole('listitem').map((item) => item.textContent);
const expectTitles = (...expected) => waitFor(() => expect(titles()).toEqual(expected));

beforeEach(() => history.replaceState(null, '', '/books/'));

test.each([
  ['an array', () => rows],
  ['a Resource', remote],
])('over %s it pages, and a filter, sort or search returns to the first page', async (_, source) => {
  render(<Cards source={await source()} />);
  await expectTitles('Sea', 'Air');
  await press('Next');
  await expectTitles('Seal', 'Oak');
  await press('Thick');
  await expectTitles('Sea', 'Oak');
  await press('Next');
  await expectTitles('Reseal');
  await press('By pages');
  await expectTitles('Sea', 'Reseal');
  await press('Next');
  await expectTitles('Oak');
  await userEvent.type(screen.getByRole('searchbox'), 'seal');
  await expectTitles('Reseal');
});

test('a sort goes up, down and away, and another can follow it', async () => {
  render(<Cards />);
  await press('By pages');
  await press('Then by title');
  expect(titles()).toEqual(['Air', 'Seal']);
  await press('Then by title');
  expect(titles()).toEqual(['Seal', 'Air']);
  await press('Then by title');
  await press('By pages');
  expect(titles()).toEqual(['Oak', 'Reseal']);
  await press('By pages');
  expect(titles()).toEqual(['Sea', 'Air']);
});

test('a controlled value decides, and onChange gets the whole state', async () => {
  const onChange = vi.fn();
  render(<Cards value={{ search: 'sea' }} onChange={onChange} />);
  await press('Next');
  expect(onChange.mock.calls).toEqual([[{ filter: [], search: 'sea', ordering: [], page: 2, pageSize: 2 }]]);
  expect(titles()).toEqual(['Sea', 'Seal']);
  expect(screen.queryByRole('link')).toBeNull();
});

test('inUrl reads and writes the address, and gives links', async () => {
  history.replaceState(null, '', '/books/?ordering=title');
  render(<Cards inUrl />);
  expect(titles()).toEqual(['Air', 'Oak']);
  expect(screen.getByRole('link')).toHaveAttribute('href', '/books/?ordering=title&page=3');
  await press('Next');
  await waitFor(() => expect(location.search).toBe('?ordering=title&page=2'));
  expect(titles()).toEqual(['Reseal', 'Sea']);
});

test('a filter that does not fit gives a problem and no rows, until it is replaced', async () => {
  render(<Cards defaultValue={{ filter: ['gt', 'colour', 1] }} />);
  expect(screen.getByRole('alert')).toHaveTextContent(/^filter: .*"colour"/);
  expect(titles()).toEqual([]);
  await press('Thick');
  expect(titles()).toEqual(['Sea', 'Oak', 'Reseal']);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('it says that it is loading, and a failed request can be tried again', async () => {
  const handle = vi.fn(list).mockReturnValueOnce(Response.json({ detail: 'No.' }, { status: 403 }));
  render(<Cards source={await remote(handle)} />);
  expect(screen.getByRole('list', { busy: true })).toBeEmptyDOMElement();
  await press('Try again');
  await expectTitles('Sea', 'Air');
  expect(screen.getByRole('list')).toHaveAttribute('aria-busy', 'false');
});

test('a source that is neither rows nor a Resource is refused', () => {
  expect(() => renderToString(<Cards source="/api/books/" />)).toThrow('Pass an array of rows');
});

test('a source that is made anew on each render is listed', () => {
  const { result, rerender } = renderHook(
    (ids) => useChangeList({ source: ids.map((id) => ({ id })), defaultValue: { filter: ['gt', 'id', 1] } }),
    { initialProps: [1, 2] },
  );
  rerender([1, 2, 3]);
  expect(result.current.page.rows).toEqual([{ id: 2 }, { id: 3 }]);
});
