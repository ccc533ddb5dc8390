import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  aggregate,
  byBand,
  byDate,
  byField,
  byLetter,
  compileSpec,
  namePages,
  outline,
  withSchema,
} from 'changelist/core';
import { getAlphabet } from '../../../../src/core/base/text/alphabet';
import { arrange, asGroup } from '../../../../src/core/server/sections/arrange';
import { countSections } from '../../../../src/core/server/sections/count-sections';
import { planOutline } from '../../../../src/core/server/sections/level';
import { measurer } from '../../../../src/core/server/sections/measure';
import { nameAt, nameRanges } from '../../../../src/core/server/sections/name-ranges';
import { countStarts } from '../../../../src/core/server/sections/starts';
import { toTallyAsk } from '../../../../src/core/server/tallies/source';
import { sourceOf } from '../../../support/row-set';

const text = { type: 'text', nullable: true };
const tag = { id: { type: 'integer' }, name: text, weight: { type: 'integer', nullable: true } };
const schema = {
  id: { type: 'integer' },
  name: text,
  kind: {
    ...text,
    choices: [
      { value: 'a', label: 'Zebra' },
      { value: 'z', label: 'Ant' },
    ],
  },
  size: { type: 'integer', nullable: true },
  price: { type: 'decimal', nullable: true },
  sold: { type: 'boolean', nullable: true },
  day: { type: 'date', nullable: true },
  at: { type: 'datetime', nullable: true },
  maker: { type: 'relation', nullable: true, fields: { id: { type: 'integer' }, name: text } },
  tags: { type: 'relation', many: true, fields: tag },
};

// prettier-ignore
const NAMES = [
  null, '', ' ', '   ', 'apple', 'Avocado', 'Aarhus', 'A', 'Åsa', 'A\u030asa', 'émile', 'Emil', 'Öl', 'O\u0308l', 'ober', 'C', 'Cena', 'chata',
  'CHata', 'Chyba', 'Čas', 'Csak', 'Dzsem', 'Dzeta', 'ddz', 'Dom', 'ıslak', 'İz', 'iz', 'Ilk', ' lead', '\u200bZero', '      Chleb', '      C', '42nd', '7',
  '%off', '_under', '😀', 'ﬁn', 'Ｗide', 'ßa', 'Йод', 'И\u0306од', 'игла', 'Ωμέγα', 'がく', 'カメ', '한국', '中文', 'ñu', 'llama', 'zoo',
];
const maybe = (...values) => fc.constantFrom(null, ...values);
const name = fc.constantFrom(...NAMES);
const rowsOf = fc
  .array(
    fc.record({
      name,
      kind: maybe('a', 'z', 'm', ''),
      size: maybe(-7, -5, 0, 2, 3, 5, 10, 11),
      price: maybe('0.30', '0.10', '9.90', '-0.25', '10.00', '1250.75'),
      sold: maybe(true, false),
      day: maybe('2023-12-31', '2024-01-01', '2024-02-29', '0999-10-05'),
      at: maybe('2023-12-31T23:30:00Z', '2024-01-01T04:59:59Z', '2024-03-10T07:00:00Z'),
      maker: maybe({ id: 1, name: 'Zed' }, { id: 2, name: 'Åke' }, { id: 3, name: null }),
      tags: fc.array(fc.record({ id: fc.nat(3), name, weight: maybe(1, 4, 9) }), { maxLength: 3 }),
    }),
    { maxLength: 40, size: 'max' },
  )
  .map((rows) => rows.map((row, id) => ({ ...row, id })));

const aggregates = {
  rows: aggregate('count'),
  named: aggregate('count', 'name'),
  total: aggregate('sum', 'price'),
  mean: aggregate('mean', 'size'),
  least: aggregate('min', 'price'),
  last: aggregate('max', 'day'),
};
const sectionizer = fc
  .tuple(
    fc.constantFrom(
      ...['name', 'kind', 'price', 'sold', 'day', 'maker.name', 'tags__name'].map(
        (path) => (own) => byField(path, own),
      ),
      ...['name', 'name', 'maker.name', 'tags.name', 'tags.name'].map((path) => (own) => byLetter(path, own)),
      ...[
        ['size', 2.5],
        ['size', [0, 2.5, 10]],
        ['price', 0.1],
        ['tags.weight', [2, 5]],
      ].map((args) => (own) => byBand(...args, own)),
      ...['year', 'year_month', 'date', 'week', 'week_day'].flatMap((part) =>
        ['day', 'at'].map((path) => (own) => byDate(path, part, own)),
      ),
      (own) => byDate('at', 'hour', own),
    ),
    fc.constantFrom(
      {},
      { aggregates },
      { descending: true },
      { order: 'size', descending: true },
      { aggregates, order: (a, b) => a.aggregates.total - b.aggregates.total },
    ),
  )
  .map(([make, own]) => make(own));
const locales = fc.constantFrom('en', 'sv', 'cs', 'hu', 'da', 'tr', 'ru', 'ja', 'es');
const filters = fc.constantFrom(
  [],
  ['gt', 'size', 0],
  ['and', ['gt', 'tags__weight', 1], ['isnull', 'tags__name', false]],
);
const { signal } = new AbortController();
const idsOf = (rows) => rows.map(({ id }) => id);
const select = (rows, chain, options) =>
  rows.filter(compileSpec(toTallyAsk({ by: [], filters: chain }, options).filter, options));

test('counted sections are those of outline, and select the rows that they count', () =>
  fc.assert(
    fc.asyncProperty(
      rowsOf,
      fc.array(sectionizer, { minLength: 1, maxLength: 3 }),
      filters,
      fc.record({ locale: locales, timeZone: fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata') }),
      async (rows, sectionizers, filter, context) => {
        const options = { schema, timeZone: context.timeZone };
        const source = sourceOf(rows, options);
        const plans = planOutline(sectionizers, schema, context.timeZone);
        const facts = ({ key, keyPath, outlineLevel, depth, aggregates, sectionizer }) => ({
          key,
          keyPath,
          outlineLevel,
          depth,
          aggregates,
          heading: sectionizer.heading?.(asGroup({ key, aggregates }), context),
        });
        async function fromServer(parent) {
          const plan = plans[parent?.depth ?? 0];
          if (!plan) return [];
          const chain = [filter, ...(parent?.filters ?? [])];
          const { counted } = await countSections(source, plan.level, {
            filters: chain,
            locale: context.locale,
            signal,
          });
          return Promise.all(
            arrange(counted, plan, parent, context).map(async (section) => ({
              ...facts(section),
              count: section.count,
              ids: idsOf(select(rows, [filter, ...section.filters], options)),
              sections: await fromServer(section),
            })),
          );
        }
        const inMemory = (section) => ({
          ...facts(section),
          count: section.items.length,
          ids: idsOf(section.items),
          sections: section.sections.map(inMemory),
        });
        const expected = outline(select(rows, [filter], options), withSchema(sectionizers, schema), context);
        expect(await fromServer()).toEqual(expected.map(inMemory));
      },
    ),
    { seed: 17, numRuns: Number(process.env.RUNS ?? 60) },
  ));

async function rangesOf(rows, perPage, locale) {
  const measure = measurer(sourceOf(rows, { schema }), [], [], signal);
  const { starts } = await countStarts('name', getAlphabet(locale), measure);
  return nameRanges(starts, nameAt(schema, 'name'), perPage, locale).map(({ spec, ...range }) => ({
    ...range,
    items: idsOf(select(rows, [spec], { schema })),
  }));
}

const inPages = (rows, perPage, locale) =>
  namePages(rows, { on: 'name', perPage, locale }).map((page) => ({
    ...page,
    items: idsOf(page.items).sort((a, b) => a - b),
  }));

test('ranges of letters are those of namePages, with the same rows', () =>
  fc.assert(
    fc.asyncProperty(rowsOf, fc.integer({ min: 1, max: 12 }), locales, async (rows, perPage, locale) => {
      expect(await rangesOf(rows, perPage, locale)).toEqual(inPages(rows, perPage, locale));
    }),
    { seed: 17, numRuns: Number(process.env.RUNS ?? 60) },
  ));

test.each(['cs', 'cy', 'da', 'hr', 'hu', 'sq', 'vi'])(
  'in %s, a letter of several characters is found',
  async (locale) => {
    const letters = getAlphabet(locale).scriptOf('A').letters;
    const names = [...letters, 'AA', 'CCS'].flatMap((letter) => [
      letter,
      letter.toLowerCase(),
      letter.normalize('NFD'),
    ]);
    const rows = names.map((name, id) => ({ id, name: `${name}e` }));
    expect(await rangesOf(rows, 1, locale)).toEqual(inPages(rows, 1, locale));
  },
);

describe('a relation', () => {
  const makers = [{ id: 1, name: 'Zed' }, { id: 2, name: 'Abe' }, { id: 3, name: 'Abe' }, null];
  const rows = makers.map((maker, id) => ({ id, maker }));
  const named = { ...schema, maker: { ...schema.maker, autocomplete: '/makers/' } };
  const expected = [
    [2, 'Abe'],
    [3, 'Abe'],
    [1, 'Zed'],
    [null, undefined],
  ];

  async function sectionsFrom(source, fetchNames) {
    const [plan] = planOutline(['maker'], named, 'UTC');
    const { counted } = await countSections(source, plan.level, {
      filters: [],
      locale: 'en',
      signal,
      fetchNames,
    });
    return arrange(counted, plan, undefined, { locale: 'en', timeZone: 'UTC' }).map(({ key, name }) => [
      key,
      name,
    ]);
  }

  test('has a section for each related row, in the order of their names', async () => {
    expect(await sectionsFrom(sourceOf(rows, { schema: named }), expect.unreachable)).toEqual(expected);
  });

  test('has its names fetched where the server does not group by them', async () => {
    const source = { ...sourceOf(rows, { schema: named }), offers: ({ by }) => by.length === 1 };
    const fetchNames = async (_, keys) => keys.map((key) => [key, makers[key - 1].name]);
    expect(await sectionsFrom(source, fetchNames)).toEqual(expected);
  });
});

test.each([
  [(row) => row.name, /A sectionizer is a function, which cannot go to a server/],
  [byLetter((row) => row.name, { label: 'Initial' }), /"Initial" is a function/],
  [byField('kind', { aggregates: { kinds: (rows) => rows.length } }), /The aggregate "kinds" is a function/],
  ['day__year', /no field of its schema. For a part of a date, use byDate/],
  [byDate('at', 'hour', { timeZone: 'Asia/Tokyo' }), /Give the component that timeZone/],
])('what cannot go to a server is refused: %#', (each, message) => {
  expect(() => planOutline([each], schema, 'UTC')).toThrow(message);
});

test('a sectionizer that has been through withSchema still can', () => {
  const levels = (each) => planOutline(each, schema, 'UTC').map(({ level }) => level);
  const given = ['kind', byBand('size', 5, { aggregates })];
  expect(levels(withSchema(given, schema))).toEqual(levels(given));
});

test("a heading that reads a section's items is told where they are", () => {
  expect(() => asGroup({ key: 1, aggregates: {} }).items).toThrow(/stay on the server/);
});
