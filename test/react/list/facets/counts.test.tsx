import { act, renderHook } from '@testing-library/react';
import { useDateFacet, useFacets, useRangeFacet, useValueFacet } from 'changelist';
import { compileSpec, inferSchema } from 'changelist/core';
import fc from 'fast-check';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { spec } from '../../../support/arbitraries';
import { schema } from '../../../support/library';
import { shelf } from '../../../support/shelf';

const timeZone = 'America/New_York';
const books = shelf(40);

function open(useKind, field, start, rows = books, fields = schema) {
  const options = { schema: fields, timeZone, allowRegex: true, allowExpressions: true };
  const { result, unmount } = renderHook(() => {
    const [filter, setFilter] = useState(start);
    const { list } = useFacets({ source: rows, ...options, value: filter, onChange: setFilter });
    return { facet: useKind(list, field), filter };
  });
  return {
    unmount,
    facet: () => result.current.facet,
    filter: () => result.current.filter,
    selected: () => rows.filter(compileSpec(result.current.filter, options)).length,
  };
}

/** Makes every choice of a facet, and gives how many it made. */
const tryAll = {
  values({ facet, selected }) {
    const options = facet().options.filter(({ isDisabled }) => !isDisabled);
    for (const { id, count } of options) {
      const option = () => facet().options.find((each) => each.id === id);
      act(option().toggle);
      expect([id, selected(), option().isTicked, option().count]).toEqual([id, count, true, count]);
      act(option().toggle);
    }
    return options.length;
  },
  range({ facet, selected }) {
    const bars = facet().bars;
    for (const [index, { min, max, count }] of bars.entries()) {
      act(() => facet().setBounds({ min, max }));
      expect([min, selected()]).toEqual([min, count]);
      expect(facet().bars.map(({ isChosen }) => isChosen)).toEqual(bars.map((_, i) => i === index));
    }
    return bars.length;
  },
  date(opened) {
    const { facet, selected } = opened;
    const above = facet().trail.at(-1).id;
    let made = 0;
    for (const { id, count } of facet().periods) {
      act(facet().periods.find((each) => each.id === id).choose);
      if (facet().refusal) continue;
      expect([id, selected(), facet().isIntricate]).toEqual([id, count, false]);
      made += 1 + (facet().trail.at(-1).id === id ? tryAll.date(opened) : 0);
      const trail = facet().trail;
      act((trail.find((each) => each.id === above) ?? trail[0]).choose);
      if (above.startsWith('decade')) act(facet().periods.find((each) => each.id === above).choose);
    }
    return made;
  },
};
const HOOKS = { values: useValueFacet, range: useRangeFacet, date: useDateFacet };

test.each([
  [
    'values',
    ['title', 'format', 'lent', 'price', 'added', 'opens', 'author', 'author__name', 'added__week_day'],
  ],
  ['values', ['tags', 'loans__days', 'loans__reader', 'loans__fines__cents']],
  ['range', ['pages', 'price', 'weight', 'added__hour', 'loans__days', 'loans__fines__cents']],
  ['date', ['printed', 'added', 'added__date', 'author__born', 'loans__reader__born']],
])('a choice among the %s of %j selects as many rows as it said, under any filter', (kind, paths) => {
  const filters = [[], ['gte', 'loans__id', 20], ...fc.sample(spec, { seed: 17, numRuns: 5 })];
  for (const path of paths) {
    let made = 0;
    for (const filter of filters) {
      const opened = open(HOOKS[kind], path, filter);
      if (opened.facet().isActive) act(opened.facet().clear);
      if (!opened.facet().isDisabled) made += tryAll[kind](opened);
      opened.unmount();
    }
    expect(made, path).toBeGreaterThan(3);
  }
});

test('columns as people save them are counted and ticked by their values', () => {
  const rows = [
    { paid: '1.200,50 €', day: '25.12.2023', size: '1.000', note: '' },
    { paid: '1200,5 €', day: '01.02.2024', size: 'NA', note: 'late' },
    { paid: '-3,25 €', day: '', size: '2.500', note: 'late' },
  ];
  const fields = inferSchema(rows, { locale: 'de' });
  for (const path of Object.keys(fields))
    expect(tryAll.values(open(useValueFacet, path, [], rows, fields))).toBeGreaterThan(1);
  expect(open(useValueFacet, 'paid', [], rows, fields).facet().options[0]).toMatchObject({ count: 2 });
  expect(tryAll.range(open(useRangeFacet, 'paid', [], rows, fields))).toBeGreaterThan(10);
  expect(tryAll.date(open(useDateFacet, 'day', [], rows, fields))).toBe(7);
});

test.each([
  ['float', [0.1, 0.30000000000000004, 0.7], [0.1, 0.2], 7],
  ['integer', [1915, 2010], [1915, 1919], 20],
  ['integer', [-3, 4], [-3, -3], 8],
  [
    'decimal',
    ['9007199254740993.01', '9007199254740993.09'],
    ['9007199254740993.01', '9007199254740993.02'],
    9,
  ],
  ['decimal', ['2.50', '2.5'], [2.5, 2.5], 1],
])('a histogram of the %s values %j starts at %j and has %i bars', (type, values, first, length) => {
  const opened = open(
    useRangeFacet,
    'n',
    [],
    values.map((n) => ({ n })),
    { n: { type } },
  );
  const [{ min, max }] = opened.facet().bars;
  expect([min.value, max.value]).toEqual(first);
  expect(tryAll.range(opened)).toBe(length);
});

test('many years start with decades', () => {
  const rows = [5, ...Array.from({ length: 14 }, (_, i) => 1995 + i)].map((year) => ({
    d: `${String(year).padStart(4, '0')}-02-28`,
  }));
  const opened = open(useDateFacet, 'd', [], rows, { d: { type: 'date' } });
  expect(opened.facet().periods.map(({ label, count }) => [label, count])).toEqual([
    ['1–9', 1],
    ['1990–1999', 5],
    ['2000–2009', 9],
  ]);
  expect(tryAll.date(opened)).toBe(3 + 15 * 3);
});

test.each([
  ['values', 'format', ['not', ['exact', 'format', 'hb']]],
  ['values', 'format', ['or', ['exact', 'format', 'hb'], ['gt', 'pages', 1]]],
  ['values', 'format', ['in', 'format', []]],
  ['values', 'tags', ['all', 'tags', ['exact', 'slug', 'a']]],
  ['values', 'loans__days', ['and', ['exact', 'loans__days', 1], ['gt', 'loans__id', 9]]],
  ['range', 'pages', ['and', ['gt', 'pages', 0], ['gte', 'pages', 2]]],
  ['range', 'pages', ['in', 'pages', [1, 3]]],
  ['date', 'added', ['not', ['exact', 'added__year', 2024]]],
])('the %s facet of %s cannot show %j, and leaves it alone', (kind, path, filter) => {
  const opened = open(HOOKS[kind], path, filter);
  expect(opened.facet()).toMatchObject({ isIntricate: true, isDisabled: true, isActive: false });
  const { clear, options, periods, setBounds } = opened.facet();
  act(() => [clear(), options?.[0]?.toggle(), periods?.[0]?.choose(), setBounds?.({})]);
  expect(opened.filter()).toBe(filter);
});

test('a tick keeps to the lookups that the schema allows', () => {
  const rows = [{ s: 'a' }, { s: 'b' }, { s: null }];
  const opened = open(useValueFacet, 's', [], rows, { s: { type: 'text', lookups: ['exact'] } });
  act(opened.facet().options[0].toggle);
  act(opened.facet().options[1].toggle);
  expect(opened.filter()).toEqual(['or', ['exact', 's', 'a'], ['exact', 's', 'b']]);
  expect(opened.facet().options[2]).toMatchObject({ value: null, isDisabled: true });
});

test.each([
  ['values', 'title', ['icontains', 'title', 'a']],
  ['values', 'loans__days', ['gt', 'loans__days', 0]],
  ['range', 'pages', ['isnull', 'pages', false]],
  ['date', 'printed', ['gte', 'printed', '2024-01-01']],
  ['date', 'printed', ['during', 'printed', ['year', -100, 0]]],
  ['date', 'added', ['range', 'added', ['2023-12-01', '2024-01-31']]],
])('the %s facet of %s counts within %j, which stays', (kind, path, filter) => {
  const opened = open(HOOKS[kind], path, filter);
  expect(tryAll[kind](opened)).toBeGreaterThan(1);
  act(opened.facet().clear);
  expect(opened.filter()).toEqual(filter);
});

test('the blank items of a list column are ticked as they are counted', () => {
  const rows = [['x', 'a'], ['x', ''], ['x', null], []].map((list) => ({ list }));
  expect(tryAll.values(open(useValueFacet, 'list', [], rows, inferSchema(rows)))).toBe(3);
});

test('a histogram offers the rows that have no value', () => {
  const { facet, selected } = open(useRangeFacet, 'pages', []);
  act(() => facet().setBounds({ isNull: true }));
  expect(selected()).toBe(books.filter(({ pages }) => pages === null).length);
  expect(facet()).toMatchObject({ withoutValue: selected(), bounds: { isNull: true } });
});
