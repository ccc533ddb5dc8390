import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, OutlineContents, Outliner, useOutliner, VirtualOutliner } from 'changelist';
import { aggregate, byDate } from 'changelist/core';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';

const cars = [
  { name: 'Golf', maker: 'VW', year: 2007, price: '9.50' },
  { name: 'Uno', maker: 'Fiat', year: 2006, price: '4.25' },
  { name: 'Polo', maker: 'VW', year: 2006, price: '7.00' },
];
const names = ({ items, outlineLevel }) => <p>{`${outlineLevel}: ${items.map((car) => car.name)}`}</p>;
const example = (props = {}) => (
  <Outliner items={cars} sectionizers={['year', 'maker']} children={names} {...props} />
);
const texts = (role) => screen.queryAllByRole(role).map((element) => element.textContent);
const press = (name) => userEvent.click(screen.getAllByRole('button', { name })[0]);
const everything = { collapsible: true, sticky: true, numbered: true, contents: <OutlineContents /> };

describe('VirtualOutliner', () => {
  const element = (
    <VirtualOutliner items={cars} sectionizers={['year']} {...everything} children={(car) => car.name} />
  );
  test('a server renders its first rows', () => expect(renderToString(element)).toContain('Uno'));
});

test('it renders numbered headings and leaves', () => {
  render(example({ numbered: true }));
  expect(screen.getAllByRole('heading').map((h) => `${h.tagName} ${h.textContent}`)).toEqual([
    'H2 1 2006',
    'H3 1.1 Fiat',
    'H3 1.2 VW',
    'H2 2 2007',
    'H3 2.1 VW',
  ]);
  expect(texts('paragraph')).toEqual(['1_1: Uno', '1_2: Polo', '2_1: Golf']);
});

test('heading levels go on past 6, and a bad one is refused', () => {
  render(example({ headingLevel: 6 }));
  expect(screen.getAllByRole('heading', { level: 7 })).toHaveLength(3);
  expect(() => renderToString(example({ headingLevel: 0 }))).toThrow(/headingLevel .* not 0/);
});

test('two on a page share no id', () => {
  const { container } = render(
    <>
      {example()}
      {example()}
    </>,
  );
  expect(new Set([...container.querySelectorAll('[id]')].map(({ id }) => id)).size).toBe(10);
});

test('with no sectionizers there is one leaf, which cannot be closed', () => {
  render(example({ ...everything, sectionizers: [], defaultExpansion: { open: false } }));
  expect([texts('paragraph'), texts('heading'), texts('button'), texts('link')]).toEqual([
    ['1: Golf,Uno,Polo'],
    [],
    [],
    [],
  ]);
});

test('with no items it says so', () => {
  render(example({ items: [] }));
  expect(texts('paragraph')).toEqual(['No items']);
});

test('every kind of key has a heading, and markup stays text', () => {
  const keys = [null, NaN, '', '<b>x</b>', new Date(NaN), new Date(0), true, 2006, '2006', 0.00001, 12345];
  render(<Outliner items={keys} sectionizers={[(key) => key]} />);
  expect(texts('heading')).toEqual([
    'Yes',
    '0.00001',
    '2006',
    '12,345',
    'Jan 1, 1970',
    'Blank',
    '<b>x</b>',
    '2006',
    'Not a number',
    'Invalid date',
    'None',
  ]);
});

test('a header has the count and the aggregates, and a section its class', () => {
  const aggregates = {
    total: aggregate('sum', 'price', { label: 'Total', format: { style: 'currency', currency: 'USD' } }),
    First: (items) => items[0].name,
  };
  const { container } = render(example({ sectionizers: [{ key: 'year', className: 'year', aggregates }] }));
  expect(container.querySelector('.year')).toHaveTextContent('2 itemsTotal$11.25FirstUno');
});

test("it takes the provider's locale, zone and messages", () => {
  render(
    <ChangelistProvider locale="de" timeZone="Asia/Tokyo" messages={{ outliner: { none: 'Ohne' } }}>
      <Outliner items={[{ at: '2023-12-31T23:00Z' }, {}]} sectionizers={[byDate('at', 'month')]} />
    </ChangelistProvider>,
  );
  expect(texts('heading')).toEqual(['Januar', 'Ohne']);
});

test('a generator is read once, also in StrictMode and for a new breakdown', () => {
  const items = (function* () {
    yield* cars;
  })();
  const { rerender } = render(example({ items }), { wrapper: StrictMode });
  rerender(example({ items, sectionizers: ['maker'] }));
  expect(texts('paragraph')).toEqual(['1: Uno', '2: Golf,Polo']);
});

test('a closed section renders nothing, and stays closed with new data in a new order', async () => {
  const { rerender } = render(example({ collapsible: true }));
  await press('VW');
  expect(texts('paragraph')).toEqual(['1_1: Uno', '2_1: Golf']);
  const items = [...structuredClone(cars), { name: 'Ka', maker: 'Ford', year: 2008 }];
  rerender(example({ collapsible: true, items, sectionizers: [{ key: 'year', descending: true }, 'maker'] }));
  expect(texts('paragraph')).toEqual(['1_1: Ka', '2_1: Golf', '3_1: Uno']);
  expect(screen.getByRole('button', { expanded: false })).toHaveFocus();
});

test('collapse all and expand all are announced, and cover sections that come later', async () => {
  const { rerender } = render(example({ collapsible: true, items: cars.slice(1) }));
  await press('Collapse all');
  rerender(example({ collapsible: true }));
  expect([texts('heading'), texts('status')]).toEqual([['2006', '2007'], ['All sections collapsed']]);
  await press('Expand all');
  expect(texts('paragraph')).toHaveLength(3);
});

test('a controlled expansion is reported, and changes only by its prop', async () => {
  const onExpansionChange = vi.fn();
  render(example({ collapsible: true, expansion: { open: 1 }, onExpansionChange }));
  await press('Fiat');
  expect(onExpansionChange.mock.calls).toEqual([[{ open: 1, except: ['/year=2006/maker="Fiat"'] }]]);
  expect(texts('paragraph')).toEqual([]);
});

test('toggling neither groups again nor draws other leaves again', async () => {
  const [key, children] = [vi.fn((car) => car.year), vi.fn(names)];
  const props = () => ({ collapsible: true, sectionizers: [{ key }], children });
  const { rerender } = render(example(props()));
  await press('2006');
  rerender(example(props()));
  expect([key.mock.calls.length, children.mock.calls.length]).toEqual([3, 2]);
});

test('focus stays inside when its section goes away', async () => {
  const { rerender, container } = render(example({ collapsible: true }));
  await press('2007');
  rerender(example({ collapsible: true, items: cars.slice(1) }));
  expect(container.querySelector('[data-part="body"]')).toHaveFocus();
});

test('a link in the contents opens the way to its section and focuses the heading', async () => {
  render(example({ ...everything, id: 'cars', defaultExpansion: { open: false } }));
  const link = screen.getByRole('link', { name: '1.2 VW' });
  await userEvent.click(link);
  expect(link).toHaveAttribute('href', '#cars-1_2');
  expect(document.getElementById('cars-1_2')).toHaveTextContent('Polo');
  expect(screen.getByRole('heading', { name: '1.2 VW' })).toHaveFocus();
});

test('the contents stop at a depth, and need an Outliner', () => {
  render(example({ contents: <OutlineContents depth={1} /> }));
  expect(texts('link')).toEqual(['2006', '2007']);
  expect(() => renderToString(<OutlineContents />)).toThrow(/Pass it to an Outliner/);
});

test('a template replaces one level', () => {
  const template = vi.fn(({ children }) => <article>{children}</article>);
  render(example({ renderSection: { 2: template } }));
  expect([texts('heading'), texts('article')]).toEqual([
    ['2006', '2007'],
    ['1_1: Uno', '1_2: Polo', '2_1: Golf'],
  ]);
  expect(template.mock.calls[0][0]).toMatchObject({
    key: 'Fiat',
    depth: 2,
    outlineLevel: '1_1',
    sectionizer: { key: 'maker' },
    items: [cars[1]],
  });
});

test('templates make a valid table of nested groups', async () => {
  const row = (cell, key?) => (
    <tr key={key}>
      <td>{cell}</td>
    </tr>
  );
  render(
    example({
      renderBody: (rows) => (
        <table>
          <tbody>{rows}</tbody>
        </table>
      ),
      renderSection: ({ heading, toggleProps, children }) => (
        <>
          {row(<button {...toggleProps}>{heading}</button>)}
          {children}
        </>
      ),
      children: ({ items }) => items.map(({ name }) => row(name, name)),
    }),
  );
  await press('2006');
  expect(texts('row')).toEqual(['2006', '2007', 'VW', 'Golf']);
});

test('the hook closes several sections at once', () => {
  const { result } = renderHook(() => useOutliner({ items: cars, sectionizers: ['name'] }));
  act(() => result.current.setOpen(result.current.sections.slice(1), false));
  expect(result.current.sections.map(result.current.isOpen)).toEqual([true, false, false]);
});
