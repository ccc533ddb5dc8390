import { compileSpec } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodesOf } from '../../../../src/core/filter/builder/group';
import { applyMend } from '../../../../src/core/filter/insight/mends';
import { findWarnings } from '../../../../src/core/filter/insight/warnings';
import { book, seeded, spec } from '../../../support/arbitraries';
import { storeOf } from '../../../support/builder-store';
import { schema } from '../../../support/library';

const clock = { timeZone: 'Asia/Tokyo', now: Date.UTC(2024, 0, 1) };
const warningsOf = (filter, options) => findWarnings(storeOf(filter, options).getState().root, clock);
const kindsOf = (filter) => warningsOf(filter).map(({ kind }) => kind);
const not = (rule) => ['not', rule];
const [tagA, tagB, tagC] = ['a', 'b', 'c'].map((slug) => ['exact', 'tags', slug]);
const [over5, under3] = [
  ['gt', 'pages', 5],
  ['lt', 'pages', 3],
];

// prettier-ignore
test.each([
  [over5, under3, 'conflict'],
  [over5, ['lt', 'pages', 6], 'conflict'],
  [over5, ['lt', 'pages', 7], undefined],
  [['gt', 'weight', 5], ['lt', 'weight', 6], undefined],
  [['gte', 'price', '5.0'], ['lte', 'price', 5], undefined],
  [['gt', 'price', '5.0'], ['lte', 'price', 5], 'conflict'],
  [['gt', 'printed', '2024-02-28'], ['lt', 'printed', '2024-03-01'], undefined],
  [['gt', 'printed', '2023-02-28'], ['lt', 'printed', '2023-03-01'], 'conflict'],
  [['year', 'printed', 2020], ['gt', 'printed__year', 2020], 'conflict'],
  [['year', 'printed', 2020], ['month', 'printed', 3], undefined],
  [['during', 'printed', ['day', -6, 0]], ['lt', 'printed', '2023-12-26'], 'conflict'],
  [['during', 'printed', ['day', -6, 0]], ['lt', 'printed', '2023-12-27'], undefined],
  [['gte', 'added', '2024-01-01T08:00'], ['lt', 'added', '2024-01-01T00:00Z'], undefined],
  [['gte', 'added', '2024-01-01T09:00'], ['lt', 'added', '2024-01-01T00:00Z'], 'conflict'],
  [['in', 'pages', [1, 2]], ['in', 'pages', [3, '2']], undefined],
  [['in', 'pages', [1, 2]], not(['range', 'pages', [0, 2]]), 'conflict'],
  [not(over5), not(['lte', 'pages', 5]), undefined],
  [['isnull', 'pages', true], over5, 'conflict'],
  [['isnull', 'pages', true], not(over5), undefined],
  [['exact', 'lent', true], ['exact', 'lent', 0], 'conflict'],
  [['exact', 'author', 1], ['exact', 'author__pk', 2], 'conflict'],
  [['isnull', 'author', false], ['isnull', 'author__id', true], undefined],
  [['exact', 'title', 'Emma'], ['icontains', 'title', 'MM'], undefined],
  [['exact', 'title', ''], ['contains', 'title', 'MM'], 'conflict'],
  [['istartswith', 'title', 'a'], ['istartswith', 'title', 'b'], 'conflict'],
  [['istartswith', 'title', 'a'], ['startswith', 'title', 'Ab'], undefined],
  [['iexact', 'title', 'a'], ['iexact', 'title', 'aa'], 'conflict'],
  [['regex', 'title', 'a+'], not(['regex', 'title', 'a+']), 'conflict'],
  [['exact', 'price', '1.5'], ['endswith', 'price', '50'], undefined],
  [tagA, tagB, 'sameRow'],
  [tagA, not(tagB), undefined],
  [tagA, not(tagA), 'conflict'],
  [tagA, ['isnull', 'tags', true], 'conflict'],
  [['gt', 'loans__days', 5], ['lt', 'loans__days', 3], 'sameRow'],
  [['range', 'pages', [9, 1]], over5, 'backwards'],
])('%j and %j: %s', (a, b, kind) => {
  expect(kindsOf(['and', a, b])).toEqual(kind ? [kind] : []);
  expect(kindsOf(['and', b, a])).toEqual(kind ? [kind] : []);
});

test.each([
  [['or', over5, under3], []],
  [['and', over5, ['or', under3, tagA]], []],
  [['and', over5, ['and', under3, tagA]], ['conflict']],
  [['or', tagA, ['and', over5, under3]], ['conflict']],
  [not(['and', tagA, tagB]), []],
  [not(['and', over5, under3]), ['conflict']],
  [['and', ['any', 'tags', ['exact', 'pk', 'a']], tagB], []],
  [not(['any', 'loans', ['and', ['exact', 'fines', 1], ['exact', 'fines', 2]]]), ['sameRow']],
  [['and', over5, ['lt', 'gone', 3], under3], ['conflict']],
])('%j warns of %j', (filter, kinds) => {
  expect(kindsOf(filter)).toEqual(kinds);
});

const has = (slug) => ['any', 'tags', ['exact', 'pk', slug]];
const recent = ['day', -6, 0];

// prettier-ignore
test.each([
  ['hasAll', [tagA, tagB, tagC], ['and', has('a'), has('b'), has('c')]],
  ['anyOf', [tagA, tagB, tagC], ['in', 'tags', ['a', 'b', 'c']]],
  ['either', [over5, under3], ['or', over5, under3]],
  ['swap', [not(['range', 'pages', [9, 1]])], not(['range', 'pages', [1, 9]])],
  [
    'apart',
    [['during', 'loans__reader__born', recent], ['lt', 'loans__reader__born', '2000-01-01']],
    ['and', ['any', 'loans', ['during', 'reader__born', recent]], ['any', 'loans', ['lt', 'reader__born', '2000-01-01']]],
  ],
])('the mend %s leaves the other rules, and is one step of undo', (kind, rules, mended) => {
  const other = ['exact', 'title', 'x'];
  const store = storeOf(['and', ...rules, other]);
  store.actions.addRule(store.getState().root.id);
  const [{ mends }] = findWarnings(store.getState().root, clock);
  applyMend(store.actions, mends.find((mend) => mend.kind === kind));
  expect(store.getState()).toMatchObject({ spec: ['and', mended, other], unfinished: [{ reason: 'field' }] });
  expect(findWarnings(store.getState().root, clock)).toEqual([]);
  store.actions.undo();
  expect(store.getState().spec).toEqual(['and', ...rules, other]);
});

test('only mends that the app allows are offered', () => {
  const offered = (filter, options) => warningsOf(filter, options)[0].mends.map(({ kind }) => kind);
  expect(offered(['and', tagA, tagB])).toEqual(['hasAll', 'anyOf']);
  expect(offered(['and', tagA, tagB], { allowQuantifiers: false })).toEqual(['anyOf']);
  const onlyExact = { schema: { n: { type: 'integer', lookups: ['exact'] } } };
  expect(offered(['and', ['exact', 'n', 1], ['exact', 'n', 2]], onlyExact)).toEqual(['either']);
});

const rows = fc.sample(book, { seed: 3, numRuns: 300 });
const digit = fc.integer({ min: 0, max: 3 });
const word = fc.constantFrom('', 'a', 'A', 'Ab', 'b', 'é', '007');
const ruleOn = (paths, value, more = []) => {
  const rule = (lookups, argument) =>
    fc.tuple(fc.constantFrom(...lookups), fc.constantFrom(...paths), argument);
  const plain = fc.oneof(
    { weight: 5, arbitrary: rule(['exact', 'gt', 'gte', 'lt', 'lte', ...more], value) },
    rule(['in'], fc.array(value, { maxLength: 3 })),
    rule(['range'], fc.tuple(value, value)),
    rule(['isnull'], fc.boolean()),
  );
  return fc.array(fc.oneof(plain, plain, plain.map(not)), { minLength: 2, maxLength: 3 });
};
const onText = ['iexact', 'contains', 'icontains', 'startswith', 'istartswith', 'endswith', 'iendswith'];
const rulesOnOneField = fc.oneof(
  ruleOn(['pages'], digit, onText),
  ruleOn(['note'], word, onText),
  ruleOn(['author', 'author__id'], digit),
  ruleOn(['tags', 'tags__slug'], word, onText),
  ruleOn(['loans__days'], digit),
  ruleOn(['loans__fines__cents'], digit),
);

test.each([
  ['as they stand', (filter) => filter],
  ['under a not', (filter) => not(not(filter))],
])('no row satisfies the rules of a conflict, %s', (_, place) => {
  let warned = 0;
  fc.assert(
    fc.property(rulesOnOneField, (rules) => {
      for (const warning of warningsOf(place(['and', ...rules]))) {
        if (warning.kind === 'backwards') continue;
        warned++;
        const together = place(['and', ...warning.rules.map((rule) => rule.spec)]);
        expect(rows.filter(compileSpec(together, { schema }))).toEqual([]);
      }
    }),
    seeded(3000),
  );
  expect(warned).toBeGreaterThan(300);
});

test('every conflict of two comparisons on a whole number is found', () => {
  const every = [null, -1, 0, 1, 2, 3, 4].map((pages) => ({ pages }));
  const holds = (filter) => every.some(compileSpec(filter, { schema }));
  fc.assert(
    fc.property(ruleOn(['pages'], digit), ([a, b]) => {
      fc.pre(holds(a) && holds(b));
      expect(kindsOf(['and', a, b]).includes('conflict')).toBe(!holds(['and', a, b]));
    }),
    seeded(2000),
  );
});

test('in any spec, a mend gives a valid filter without the rules it replaces', () => {
  fc.assert(
    fc.property(spec, (filter) => {
      const store = storeOf(filter);
      const [mend] = findWarnings(store.getState().root, clock).flatMap(({ mends }) => mends);
      if (!mend) return;
      applyMend(store.actions, mend);
      const { error, refusal, root } = store.getState();
      expect(error ?? refusal).toBeUndefined();
      expect(nodesOf(root).filter(({ id }) => mend.ids.slice(1).includes(id))).toEqual([]);
    }),
    seeded(1500),
  );
});
