import { compileSpec } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { book, seeded, toManySpec } from '../../../support/arbitraries';
import { matches, nest, refusalOf, schema } from '../../../support/library';

const lent = {
  loans: [
    { id: 1, days: 3, fines: [] },
    { id: 2, days: 30, fines: [{ id: 1, cents: 50 }] },
  ],
};
const first = ['exact', 'loans__id', 1];
const long = ['gt', 'loans__days', 10];

test.each([
  [['and', first, long], false],
  [['and', ['exact', 'loans__id', 2], long], true],
  [['not', ['and', first, long]], false],
  [['not', ['not', ['and', first, long]]], true],
  [['and', first, ['gt', 'loans__fines__cents', 0]], false],
  [['and', ['any', 'loans', ['exact', 'id', 1]], long], true],
  [['all', 'loans', ['gt', 'days', 1]], true],
  [['all', 'loans', ['any', 'fines', []]], false],
  [['all', 'loans__fines', ['exact', 'cents', 50]], true],
  [['none', 'loans', ['gt', 'days', 10]], false],
])('%j is %s', (spec, expected) => expect(matches(spec, lent)).toBe(expected));

test.each([[[]], [null], [undefined]])(
  'with loans %j, rules see one row of nulls and quantifiers see none',
  (loans) => {
    expect(matches(['and', ['isnull', 'loans__days', true], ['isnull', 'loans', true]], { loans })).toBe(
      true,
    );
    expect(matches(['any', 'loans', ['isnull', 'days', true]], { loans })).toBe(false);
    expect(matches(['all', 'loans', ['gt', 'days', 1]], { loans })).toBe(true);
  },
);

test('a bare key answers for the key, and is an error for anything else', () => {
  for (const path of ['author', 'author__id', 'author__pk'])
    expect(matches(['exact', path, '7'], { author: 7 })).toBe(true);
  expect(matches(['all', 'tags', ['startswith', 'pk', 'a']], { tags: ['ab', { slug: 'ac' }] })).toBe(true);
  expect(() => matches(['exact', 'author__name', 'x'], { author: 7 })).toThrow(
    '"author" arrived as the bare key 7',
  );
  expect(() => matches(['any', 'loans', ['gt', 'days', 1]], { loans: [4] })).toThrow(
    '"loans" arrived as the bare key 4',
  );
  expect(() => matches(['exact', 'tags', 'a'], { tags: 'a' })).toThrow('Send an array');
  expect(() => matches(['exact', 'author', 1], { author: [1] })).toThrow('Send one row');
});

test('a row with no related row is kept by a "not" beside a rule on that relation', () => {
  const spec = [
    'or',
    ['and', ['exact', 'author__name', 'y'], ['gt', 'pages', 0]],
    ['not', ['exact', 'author__name', 'x']],
  ];
  expect(matches(spec, { author: null })).toBe(true);
});

/** The rules as the manual states them, by brute force over every choice of related rows. */
function reference(spec, row) {
  const orNulls = (rows) => (rows.length ? rows : [null]);
  const choices = orNulls(row.tags).flatMap((tag) =>
    orNulls(row.loans).flatMap((loan) =>
      orNulls(loan?.fines ?? []).map((fine) => ({
        ...row,
        tags: [tag],
        loans: [loan && { ...loan, fines: [fine] }],
      })),
    ),
  );
  function holds(clause, among) {
    if (!clause?.length) return undefined;
    const [word, ...rest] = clause;
    if (word !== 'and' && word !== 'or' && word !== 'not')
      return among.some((choice) => matches(clause, choice));
    const answers = rest
      .map((child) => holds(child, word === 'not' ? choices : among))
      .filter((each) => each !== undefined);
    if (!answers.length) return undefined;
    return word === 'or' ? answers.includes(true) : answers.includes(false) === (word === 'not');
  }
  return choices.some((choice) => holds(spec, [choice]) ?? true);
}

test('planned joins agree with brute force', () => {
  fc.assert(
    fc.property(toManySpec, book, (spec, row) => matches(spec, row) === reference(spec, row)),
    seeded(3000),
  );
});

const manyOf = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `r${i}`,
      { type: 'relation', many: true, fields: { n: { type: 'integer' } } },
    ]),
  );

test.each([
  ['side by side', (rules) => ['and', ...rules.flat()]],
  [
    'in brackets that mix them',
    (rules) => ['and', ['and', ...rules.map(([a]) => a)], ['and', ...rules.map(([, b]) => b)]],
  ],
  [
    'under an "or"',
    (rules) => ['and', ['or', ...rules.map((pair) => ['and', ...pair])], ['isnull', 'r0', false]],
  ],
])('independent relations add their work: %s', (_, arrange) => {
  const names = Object.keys(manyOf(6));
  let reads = 0;
  const related = Array.from({ length: 20 }, (_, n) => ({
    get n() {
      reads++;
      return n;
    },
  }));
  const spec = arrange(
    names.map((name) => [
      ['gte', `${name}__n`, 0],
      ['gte', `${name}__n`, name === 'r5' ? 99 : 19],
    ]),
  );
  compileSpec(spec, { schema: manyOf(6) })(Object.fromEntries(names.map((name) => [name, related])));
  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThanOrEqual(6 * 20 * 2);
});

test('a spec at all three limits compiles and runs', () => {
  const rules = Array.from({ length: 9936 }, (_, i) => ['gt', i % 2 ? 'loans__days' : 'pages', -i]);
  const values = Array.from({ length: 100_000 }, (_, i) => i);
  const wrap = (inner, level) => [
    level % 2 ? 'and' : 'or',
    [level % 2 ? 'gt' : 'lt', 'loans__days', 0],
    inner,
  ];
  const test = compileSpec(nest(63, wrap, ['and', ...rules, ['in', 'id', values]]), { schema });
  expect([test({ ...lent, pages: 1, id: 99_999 }), test({ ...lent, pages: 1, id: -1 })]).toEqual([
    true,
    false,
  ]);
});

test('10,000 separate relations run, and a chain that ties thousands is refused', () => {
  const wide = manyOf(10_000);
  const rule = (i) => ['isnull', `r${i}__n`, true];
  expect(compileSpec(['and', ...Object.keys(wide).map((_, i) => rule(i))], { schema: wide })({})).toBe(true);
  const chain = ['and', ...Array.from({ length: 2000 }, (_, i) => ['or', rule(i), rule(i + 1)])];
  expect(refusalOf(() => compileSpec(chain, { schema: wide })).message).toContain('ties more than 256');
});
