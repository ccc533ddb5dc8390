import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useNamePaginator } from 'changelist';
import { compileSpec } from 'changelist/core';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const people = ['Zoe', 'Ann', 'Émile', 'Abe', 'Eve', 'Örjan'].map((name) => ({ name }));

function Directory(props) {
  const { pages, page, hrefOf, select } = useNamePaginator({
    on: 'name',
    perPage: 2,
    locale: 'en',
    ...props,
  });
  return (
    <>
      {pages.map((each) =>
        hrefOf(each) ? (
          <a key={each.key} href={hrefOf(each)}>
            {each.label}
          </a>
        ) : (
          <button key={each.key} aria-current={each === page} onClick={() => select(each)}>
            {each.label}
          </button>
        ),
      )}
      {page ? (
        <ul>
          {page.items?.map(({ name }) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
      ) : (
        <p role="status">Nobody</p>
      )}
    </>
  );
}

const texts = (role) => screen.queryAllByRole(role).map((each) => each.textContent);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

test('it starts at the first page, and shows the one that is chosen', async () => {
  const onLetterChange = vi.fn();
  render(<Directory items={people} onLetterChange={onLetterChange} />);
  expect(texts('button')).toEqual(['A–D', 'E–N', 'O–Z']);
  expect(texts('listitem')).toEqual(['Abe', 'Ann']);
  await press('E–N');
  expect(texts('listitem')).toEqual(['Émile', 'Eve']);
  expect(screen.getByRole('button', { current: true })).toHaveTextContent('E–N');
  expect(onLetterChange.mock.calls).toEqual([['E', expect.objectContaining({ label: 'E–N', count: 2 })]]);
});

test('a controlled letter decides, and may be any letter of its page', async () => {
  render(<Directory items={people} letter="q" />);
  await press('A–D');
  expect(texts('listitem')).toEqual(['Örjan', 'Zoe']);
});

test('the locale gives the alphabet and the order', () => {
  render(<Directory items={people} locale="sv" defaultLetter="Ö" />);
  expect(texts('listitem')).toEqual(['Zoe', 'Örjan']);
});

test('with param it reads the URL and gives links', () => {
  render(<Directory items={people} param="letter" url="/people?team=1&letter=E" />);
  expect(texts('listitem')).toEqual(['Émile', 'Eve']);
  expect(screen.getByRole('link', { name: 'O–Z' })).toHaveAttribute('href', '/people?team=1&letter=O');
});

test("with counts, a page's spec selects its rows", async () => {
  const onLetterChange = vi.fn();
  render(<Directory counts={{ A: 2, É: 1, E: 1, Ö: 1, Z: 1 }} onLetterChange={onLetterChange} />);
  await press('E–N');
  const [, { spec }] = onLetterChange.mock.lastCall;
  const found = people.filter(compileSpec(spec, { schema: { name: { type: 'text' } } }));
  expect(found).toEqual([{ name: 'Émile' }, { name: 'Eve' }]);
});

test('no items give no page, and missing items an error', () => {
  render(<Directory items={[]} />);
  expect([texts('button'), texts('status')]).toEqual([[], ['Nobody']]);
  expect(() => renderToString(<Directory />)).toThrow('neither items nor counts');
});
