import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, useDiggPaginator } from 'changelist';
import { expect, test, vi } from 'vitest';

function Pager(props) {
  const pager = useDiggPaginator(props);
  return (
    <nav>
      <output>{`${pager.startIndex}-${pager.endIndex} of ${pager.count ?? 'many'}, ${pager.certainty}`}</output>
      <ul>
        {pager.range.map((page, index) => (
          <li key={index}>
            {page === null ? (
              '…'
            ) : pager.hrefOf(page) ? (
              <a href={pager.hrefOf(page)}>{page}</a>
            ) : (
              <button aria-current={page === pager.number} onClick={() => pager.select(page)}>
                {page}
              </button>
            )}
          </li>
        ))}
      </ul>
      <button disabled={!pager.hasNext} onClick={() => pager.goTo(pager.number + 1)}>
        Next
      </button>
      <button onClick={() => pager.setPerPage(25)}>Show more</button>
    </nav>
  );
}

const button = (name) => screen.getByRole('button', { name });
const press = (name) => userEvent.click(button(name));
const summary = () => screen.getByRole('status').textContent;
const range = () =>
  screen
    .queryAllByRole('listitem')
    .map((item) => item.textContent)
    .join(' ');

test('it keeps the page itself, and reports each change once', async () => {
  const onPageChange = vi.fn();
  render(<Pager count={25} onPageChange={onPageChange} />);
  expect(summary()).toBe('1-10 of 25, exact');
  for (const name of ['2', '2', 'Next']) await press(name);
  expect(summary()).toBe('21-25 of 25, exact');
  expect(screen.getByRole('button', { current: true })).toHaveTextContent('3');
  expect(button('Next')).toBeDisabled();
  expect(onPageChange.mock.calls).toEqual([
    [2, 10],
    [3, 10],
  ]);
});

test('a controlled page decides, and one past the end is the last', async () => {
  const onPageChange = vi.fn();
  render(<Pager count={25} page={9} onPageChange={onPageChange} />);
  await press('1');
  expect(onPageChange.mock.calls).toEqual([[1, 10]]);
  expect(summary()).toBe('21-25 of 25, exact');
});

test.each([
  [{ body: 5 }, '1 2 … 48 49 50 51 52 … 94 95'],
  [{ variant: 'elided', onEachSide: 1, onEnds: 1 }, '1 … 49 50 51 … 95'],
  [{ variant: 'simple' }, ''],
])('the range with %j is %j', (props, expected) => {
  render(<Pager count={950} page={50} {...props} />);
  expect(range()).toBe(expected);
});

test('a new page size keeps the first item in view', async () => {
  const onPerPageChange = vi.fn();
  render(<Pager count={950} defaultPage={7} onPerPageChange={onPerPageChange} />);
  await press('Show more');
  expect(summary()).toBe('51-75 of 950, exact');
  expect(onPerPageChange.mock.calls).toEqual([[25, 3]]);
});

test('without a count the range is open, until the last page gives one', () => {
  const { rerender } = render(<Pager page={2} hasNext pageLength={10} />);
  expect([summary(), range()]).toEqual(['11-20 of many, unknown', '1 2 3 …']);
  rerender(<Pager page={3} hasNext={false} pageLength={4} />);
  expect([summary(), range()]).toEqual(['21-24 of 24, exact', '1 2 3']);
});

test('with param it reads the URL, gives links, and goes through the router', async () => {
  const navigate = vi.fn();
  render(
    <ChangelistProvider router={{ url: '/films?q=sea&p=2', navigate }}>
      <Pager count={40} param="p" />
    </ChangelistProvider>,
  );
  expect(summary()).toBe('11-20 of 40, exact');
  expect(screen.getByRole('link', { name: '4' })).toHaveAttribute('href', '/films?q=sea&p=4');
  await press('Next');
  expect(navigate.mock.calls).toEqual([['/films?q=sea&p=3', { replace: false }]]);
});
