import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, DiggPaginator, NamePaginator, useBrowserRouter, usePaginate } from 'changelist';
import { describe, expect, test, vi } from 'vitest';

const control = (name) => screen.getByLabelText(name);
const numbers = Array.from({ length: 42 }, (_, i) => i + 1);
const people = [{ name: 'Bo' }, { name: 'Al' }, { name: 'Zed' }, { name: null }];

function Browser({ children }) {
  return <ChangelistProvider router={useBrowserRouter()}>{children}</ChangelistProvider>;
}

function List({ items = numbers, ...options }) {
  const { items: shown, paginatorProps } = usePaginate(items, options);
  return (
    <>
      <p data-testid="items">{`${shown[0]} to ${shown.at(-1)}`}</p>
      <DiggPaginator {...paginatorProps} showJump showEnds />
    </>
  );
}

describe('DiggPaginator', () => {
  test('"next" keeps focus on reaching the last page, which takes the orphans', async () => {
    const onPageChange = vi.fn();
    render(<List defaultPage={3} orphans={2} onPageChange={onPageChange} />);
    await userEvent.click(control('Next'));
    await userEvent.keyboard('{Enter}');
    expect(onPageChange.mock.calls).toEqual([[4, 10]]);
    expect(control('Next')).toHaveFocus();
    expect(control('Next')).toHaveAttribute('aria-disabled', 'true');
    expect(screen.getByTestId('items')).toHaveTextContent('31 to 42');
    expect(screen.getByRole('status')).toHaveTextContent('4 of 4');
  });

  test('a page past the end of a list that shrank is the last', () => {
    const { rerender } = render(<List defaultPage={5} />);
    rerender(<List defaultPage={5} items={numbers.slice(0, 15)} />);
    expect(screen.getByText('11–15 of 15')).toBeVisible();
  });

  test('a new page size keeps the first item in view', async () => {
    render(<List defaultPage={4} perPageOptions={[10, 25]} />);
    await userEvent.selectOptions(control('Per page'), '25');
    expect(screen.getByTestId('items')).toHaveTextContent('26 to 42');
  });

  test.each([
    ['en', '1,200', 1200],
    ['en', ' ７ ', 7],
    ['ar-EG', '١٢', 12],
    ['en', '1.5', undefined],
    ['en', '-3', undefined],
    ['en', '1000000001', undefined],
  ])('in %s, a jump to %j goes to %s', async (locale, text, page) => {
    const onPageChange = vi.fn();
    render(<DiggPaginator count={1e9} perPage={1} showJump locale={locale} onPageChange={onPageChange} />);
    await userEvent.type(control('Go to page'), `${text}{Enter}`);
    expect(onPageChange.mock.lastCall?.[0]).toBe(page);
    expect(screen.queryByRole('alert')?.textContent).toBe(
      page ? undefined : 'Enter a page from 1 to 1,000,000,000.',
    );
  });

  test('links follow the URL, back included, and leave modified clicks to the browser', async () => {
    history.replaceState(null, '', '/list?t=a&t=b&p=abc&size=9999');
    render(<List param="p" perPageParam="size" perPageOptions={[10, 20]} />, { wrapper: Browser });
    expect(control('Page 3')).toHaveAttribute('href', '/list?t=a&t=b&size=9999&p=3');
    const prevented = [];
    const watch = (event) => (prevented.push(event.defaultPrevented), event.preventDefault());
    window.addEventListener('click', watch);
    for (const init of [{ ctrlKey: true }, { button: 1 }, {}]) fireEvent.click(control('Page 3'), init);
    window.removeEventListener('click', watch);
    expect(prevented).toEqual([false, false, true]);
    await userEvent.selectOptions(control('Per page'), '20');
    expect(location.search).toBe('?t=a&t=b&p=2&size=20');
    expect(screen.getByTestId('items')).toHaveTextContent('21 to 40');
    act(() => history.back());
    expect(await screen.findByText('21 to 30')).toBeVisible();
  });

  test('an unknown count offers the next page and no last one', () => {
    render(<DiggPaginator hasNext perPage={10} page={3} showEnds />);
    expect(screen.getByRole('navigation')).toHaveTextContent('21–30FirstPrevious1234…Next');
    expect(screen.queryByLabelText('Last')).toBeNull();
  });
});

describe('NamePaginator', () => {
  const names = (page) => <p>{page.items.map((person) => person.name ?? '?').join()}</p>;

  test('it shows ranges with counts, and reports the first letter', async () => {
    const onLetterChange = vi.fn();
    render(
      <NamePaginator items={people} on="name" perPage={2} onLetterChange={onLetterChange} children={names} />,
    );
    expect(screen.getAllByRole('button').map((each) => each.textContent)).toEqual([
      'A–Y 2',
      'Z 1',
      'No name 1',
    ]);
    expect(screen.getByText('Al,Bo')).toBeVisible();
    await userEvent.click(control('Z, 1 item'));
    expect(screen.getByText('Zed')).toBeVisible();
    expect(onLetterChange).toHaveBeenCalledWith('Z', expect.objectContaining({ count: 1 }));
  });

  test('from counts and a URL it gives links and a spec', () => {
    render(
      <NamePaginator
        counts={{ A: 5, E: 3, É: 2 }}
        on="name"
        perPage={5}
        param="l"
        url="/p?l=f&q=x"
        children={(page) => JSON.stringify(page.spec)}
      />,
    );
    expect(control('A–D, 5 items')).toHaveAttribute('href', '/p?q=x&l=A');
    expect(screen.getByText('["or",["istartswith","name","E"],["istartswith","name","É"]]')).toBeVisible();
  });
});
