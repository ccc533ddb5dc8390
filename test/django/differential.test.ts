import { compileSpec, resolveRelative, SpecError, tally } from 'changelist/core';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { dateParts } from '../../src/core/base/values/date-parts';
import { valueTypes } from '../../src/core/base/values/value-types';
import { UTC } from '../../src/core/base/values/zone';
import { farSpec, seeded, spec, toManySpec } from '../support/arbitraries';
import { ask } from '../support/asks';
import { schema as nearSchema } from '../support/library';
import { shelf } from '../support/shelf';
import { expressionSpec, tiedExpressionSpec } from './expression-specs';

// Generic tags, which books and people with the same id keep in one table.
const labelsBy = (bits) =>
  ['a', 'b', 'ab'].flatMap((name, i) => (bits & (1 << i) ? { id: i + 1, name } : []));
const labelled = (person) => person && { ...person, labels: labelsBy(~person.id) };
const rows = shelf(60).map((row) => ({
  ...row,
  shelves: [null, [], [1], [0, 2], [3, 3, 1]][row.id % 5],
  labels: labelsBy(row.id),
  author: labelled(row.author),
  loans: row.loans.map((loan) => ({ ...loan, reader: labelled(loan.reader) })),
}));
['50%', 'a_b', 'a\\b', 'Maße', 'line\nbreak', '\uffee'].forEach((title, i) => (rows[i].title = title));

// What the scopes of python/tests/select_rows.py leave in view.
const withSeenLabels = (row) => ({ ...row, labels: row.labels.filter(({ id }) => id > 1) });
const seen = (person) => (person?.id > 1 ? withSeenLabels(person) : null);
const scopedRows = rows.map((row) => ({
  ...withSeenLabels(row),
  author: seen(row.author),
  tags: row.tags.filter(({ slug }) => slug !== 'a'),
  loans: row.loans
    .filter(({ days, fines }) => (days !== null && days < 2) || fines.some(({ cents }) => cents === 3))
    .map((loan) => ({ ...loan, reader: seen(loan.reader) })),
}));

const many = (fields, pk = 'id') => ({ type: 'relation', many: true, pk, fields });
const { id, pages, price, weight, printed, added, opens, tags, author, loans } = nearSchema;
const labels = many({ id, name: { type: 'text' } });
const books = many({ id, pages, price, weight, printed, added, opens, tags });
const writer = { ...author, fields: { ...author.fields, labels, books } };
const schema = {
  ...nearSchema,
  labels,
  author: writer,
  loans: many({ ...loans.fields, reader: writer }),
  shelves: many({ value: id }, 'value'),
};

function withBooks(all) {
  const wrote = (person) => person && { ...person, books: all.filter((row) => row.author?.id === person.id) };
  return all.map((row) => ({
    ...row,
    author: wrote(row.author),
    loans: row.loans.map((loan) => ({ ...loan, reader: wrote(loan.reader) })),
  }));
}
const [everything, inScope] = [withBooks(rows), withBooks(scopedRows)];

function inBrowser({ spec, timeZone, scoped, allowExpressions, ...more }) {
  try {
    if ('ask' in more)
      return tally(scoped ? inScope : everything, more.ask, { schema, timeZone, allowRegex: true });
    return (scoped ? inScope : everything)
      .filter(compileSpec(spec, { schema, timeZone, allowRegex: true, allowExpressions }))
      .map((row) => row.id);
  } catch (error) {
    if (error instanceof SpecError) return { path: error.path, code: error.code, params: error.params };
    throw error;
  }
}

/** The server reads no relative dates. A damaged spec goes as it is. */
function asSent(each) {
  if (each.isDamaged) return each;
  if (each.ask)
    return { ...each, ask: { ...each.ask, filter: resolveRelative(each.ask.filter ?? [], each) } };
  return { ...each, spec: resolveRelative(each.spec, each) };
}

/** In memory, a key is spelt as its first row spells it. */
function comparableKey(key) {
  if (typeof key !== 'string') return key;
  if (/^-?\d+\.\d+$/.test(key)) return key.replace(/\.?0+$/, '');
  if (/^\d{4}-.*T/.test(key)) return valueTypes.datetime.read(key, UTC);
  return /^\d\d:\d\d/.test(key) ? valueTypes.time.read(key, UTC) : key;
}

/** Each side has its own guess at the name that was meant, and its own count of an emoji where it cuts a quote. */
function comparable(answer) {
  if (answer[0]?.totals) return answer.map((group) => ({ ...group, keys: group.keys.map(comparableKey) }));
  if (!answer.params) return answer;
  const params = Object.entries(answer.params).filter(
    ([name, value]) => name !== 'near' && value !== undefined,
  );
  return {
    ...answer,
    params: Object.fromEntries(params.map(([name, value]) => [name, String(value).slice(0, 70)])),
  };
}

/** Returns how many different answers there were. */
function expectSameAnswers(cases) {
  const input = JSON.stringify({ rows, cases: cases.map(asSent) });
  const answers = JSON.parse(
    execFileSync(process.env.PYTHON, ['-m', 'tests.select_rows'], { cwd: 'python', input }),
  );
  cases.forEach((each, i) =>
    expect(comparable(answers[i]), JSON.stringify(each)).toEqual(comparable(inBrowser(each))),
  );
  return new Set(answers.map((answer) => JSON.stringify(answer))).size;
}

const timeZone = fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata');

const ruleOn = (paths, lookups, values) =>
  fc.tuple(fc.constantFrom(...lookups), fc.constantFrom(...paths), fc.constantFrom(...values));
const farNumbers = ['pages', 'labels', 'loans__days', 'author__books__pages', 'loans__reader__books__pages'];
const farTexts = ['author__name', 'tags', 'labels__name', 'author__labels__name', 'author__books__tags'];
const farRule = fc.oneof(
  { weight: 4, arbitrary: ruleOn([...farNumbers, 'shelves'], ['exact'], [0, 1, 2, 3]) },
  { weight: 4, arbitrary: ruleOn(farTexts, ['exact'], ['a', 'b', 'ab']) },
  { weight: 2, arbitrary: ruleOn([...farNumbers, ...farTexts], ['isnull'], [true, false]) },
);
const groupOf = (word, member, minLength, maxLength) =>
  fc.array(member, { minLength, maxLength }).map((members) => [word, ...members]);
const alternative = fc.oneof(
  { weight: 8, arbitrary: farRule },
  fc.tuple(fc.constant('not'), farRule),
  groupOf('and', farRule, 2, 2),
  fc.tuple(fc.constantFrom('any', 'all'), fc.constant('labels'), ruleOn(['id'], ['gt', 'lt'], [1, 2, 3])),
);
// The shape of a search, for which the companion has shortcuts.
const searchLike = groupOf('and', groupOf('or', alternative, 1, 4), 2, 5);

test.each([
  ['groups of alternatives on generic tags and far relations', searchLike],
  ['any spec', spec],
  ['a spec on to-many relations', toManySpec],
  ['a spec on far relations and an array', farSpec],
])('%s selects the same rows through Django, with and without scopes', (_, specs) => {
  expect(
    expectSameAnswers(fc.sample(fc.record({ spec: specs, timeZone, scoped: fc.boolean() }), seeded(1000))),
  ).toBeGreaterThan(200);
});

test.each([
  ['comparisons and aggregates', expressionSpec, 1500],
  ['expressions among rules on one related row', tiedExpressionSpec, 500],
])('%s select the same rows through Django, with and without scopes', (_, specs, count) => {
  const cases = fc.record({
    spec: specs,
    timeZone,
    scoped: fc.boolean(),
    allowExpressions: fc.constant(true),
  });
  expect(expectSameAnswers(fc.sample(cases, seeded(count)))).toBeGreaterThan(count / 5);
});

test('awkward values agree', () => {
  const samples = {
    integer: [-1, 0, 1, 3, 7, 30, 52, 2023, 9999],
    date: ['2023-12-31'],
    time: ['03:00:00.000001'],
  };
  const specs = [
    ...Object.entries(dateParts).flatMap(([part, { gives }]) =>
      samples[gives].map((value) => ['not', ['lte', `added__${part}`, value]]),
    ),
    ['contains', 'title', '0%'],
    ['icontains', 'title', '_'],
    ['endswith', 'title', '\\b'],
    ['iexact', 'title', 'MASSE'],
    ['iregex', 'title', '^LINE.\\ybreak'],
    ['range', 'title', ['\uff00', '\uffff']],
    ['contains', 'weight', 'e-07'],
    ['endswith', 'price', '.50'],
    ['iexact', 'pages', 2],
    ['startswith', 'printed__year', 202],
    ['gt', 'price', '1.4999999999999999999999'],
    ['exact', 'added', '2024-03-10 02:00:00.000001'],
  ];
  expect(expectSameAnswers(specs.map((spec) => ({ spec, timeZone: 'America/New_York' })))).toBeGreaterThan(
    10,
  );
});

const JUNK = [
  null,
  true,
  1.5,
  'nope',
  'not',
  'any',
  'in',
  'year',
  'loans',
  '2023-02-29',
  '',
  '\0',
  [],
  [1],
  {},
];
const EXPRESSION_JUNK = [
  ...[
    'count',
    'sum',
    'max',
    'contains',
    'title',
    'lent',
    'added',
    'added__nope',
    'loans__days',
    'loans__fines',
  ],
  ...['title', 'pages', 'added', 'loans__days', 'nope', 1].map((field) => ({ field })),
  { field: 'pages', more: 1 },
  ['count', 'loans'],
  ['count', 'loans', [], 'days'],
  ['sum', 'loans', [], 'fines__cents'],
  ['avg', 'author__books', [], 'printed'],
  ['min', 'tags', [], 'slug'],
];

function damaged(specs, junk, count) {
  function damage([each, steps, value]) {
    const copy = structuredClone([resolveRelative(each)]);
    let [holder, index] = [copy, 0];
    for (const step of steps)
      if (holder[index]?.length && Array.isArray(holder[index]))
        [holder, index] = [holder[index], step % holder[index].length];
    holder[index] = value;
    return { spec: copy[0], isDamaged: true };
  }
  const steps = fc.array(fc.nat(3), { minLength: 1, maxLength: 4 });
  return fc.sample(fc.tuple(specs, steps, fc.constantFrom(...junk)), seeded(count)).map(damage);
}

test('a damaged spec is refused with the same path, code and params, or by neither', () => {
  expect(expectSameAnswers(damaged(spec, JUNK, 1000))).toBeGreaterThan(30);
});

test('so is a damaged expression, and any expression where those are off', () => {
  const cases = damaged(expressionSpec, [...JUNK, ...EXPRESSION_JUNK], 3000).map((each, i) => ({
    ...each,
    allowExpressions: i % 10 > 0,
  }));
  const codes = new Set(cases.map((each) => inBrowser(each).code));
  expect([...codes]).toEqual(
    expect.arrayContaining(['expressions_off', 'cannot_compare', 'cannot_aggregate']),
  );
  expect(expectSameAnswers(cases)).toBeGreaterThan(300);
});

const farKey = fc.oneof(
  fc.constantFrom(...farNumbers, ...farTexts, 'shelves', 'format', 'author__books__added__month'),
  fc.record(
    {
      path: fc.constantFrom('shelves', 'weight', 'author__books__weight', 'author__books__price', 'pages'),
      bands: fc.constantFrom('auto', 'auto', 1, 3, 1e-7, 1e15, [0], [-1e300, 0.5, 2]),
    },
    { noNullPrototype: true },
  ),
);
const farAsk = fc
  .tuple(ask, fc.array(farKey, { minLength: 1, maxLength: 2 }))
  .map(([each, by]) => ({ ...each, by }));
const namedKeys = fc.constantFrom(
  ['author', 'author__name'],
  ['author', 'author__born', 'author__name'],
  ['labels', 'labels__name'],
  ['loans', 'loans__days'],
  ['loans__reader', 'loans__reader__name'],
  ['author__books', 'author__books__price', 'author__books__added'],
);
const namedAsk = fc
  .tuple(ask, namedKeys)
  .map(([each, [key, ...names]]) => ({ ...each, by: [key, ...each.by.slice(0, 1), ...names] }));

test.each([
  ['any ask', ask, 1000],
  ['an ask by related rows and their names', namedAsk, 300],
  ['an ask by generic tags, far relations and an array', farAsk, 400],
])('%s has the same groups through Django, with and without scopes', (_, asks, count) => {
  const list = fc.constantFrom('all', 'all', 'joined', 'annotated', 'distinct on');
  const cases = fc.record({ ask: asks, timeZone, scoped: fc.boolean(), list });
  expect(expectSameAnswers(fc.sample(cases, seeded(count)))).toBeGreaterThan(count / 2);
});

test('a damaged ask is refused with the same path, code and params, or by neither', () => {
  const junk = [...JUNK, 0, -1, 2, 101, 'sum', 'title', 'loans__days', 'added__nope', '-key', [2, 1], ['by']];
  function damage([each, steps, value, name]) {
    const copy = [structuredClone({ ...each, filter: ['gt', 'pages', 0] })];
    let [holder, key] = [copy, 0];
    for (const step of steps) {
      const keys = typeof holder[key] === 'object' ? Object.keys(holder[key]) : [];
      if (keys.length) [holder, key] = [holder[key], keys[step % keys.length]];
    }
    holder[Array.isArray(holder) ? key : (name ?? key)] = value;
    return { ask: copy[0], isDamaged: true };
  }
  const names = fc.option(fc.constantFrom('bands', 'prefix', 'limit', 'totals', 'filters'), { freq: 2 });
  const parts = fc.tuple(ask, fc.array(fc.nat(4), { maxLength: 3 }), fc.constantFrom(...junk), names);
  const cases = fc.sample(parts, seeded(1500)).map(damage);
  expect(cases.map((each) => inBrowser(each).code)).toEqual(
    expect.arrayContaining(['invalid_tally', 'cannot_aggregate', 'unknown_field', undefined]),
  );
  expect(expectSameAnswers(cases)).toBeGreaterThan(50);
});
