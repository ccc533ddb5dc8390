import { compileSpec, describe, parseSpec, SpecError } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';
import { nest, refusalOf, schema } from '../../../support/library';

const ok = ['exact', 'id', 1];
const refuse = (input, options = {}) => refusalOf(() => parseSpec(input, { schema, ...options }));

test.each([
  [undefined, [], 'undefined is not a valid clause'],
  [['or'], [], 'one or more'],
  [['and', ok, ['or', ok, 3]], [2, 2], '3 is not a valid clause'],
  [['not', ['exact', 'titel', 'a']], [1], 'Did you mean "title"?'],
  [['exact', 'author__password', 'a'], [], '"password" in "author__password"'],
  [['exact', '__proto__', 'a'], [], '"__proto__"'],
  [['exact', 'title__', 'a'], [], 'no part ""'],
  [['exact', 'author__', 'a'], [], 'Unknown field'],
  [['toString', 'title', 'a'], [], 'Unknown lookup "toString"'],
  [['exact', 'title__icontains', 'a'], [], 'a lookup goes first'],
  [['hour', 'printed', 1], [], 'no part "hour"'],
  [['contains', 'lent', 't'], [], 'this is a boolean'],
  [['exact', 'pages', 1.5], [], 'whole number'],
  [['exact', 'pages', '0x10'], [], '"0x10"'],
  [['exact', 'pages', 2 ** 53], [], 'as a string'],
  ['["exact", "title", 12345678901234567890]', [], 'as a string'],
  [['gt', 'weight', Infinity], [], 'Infinity'],
  [['gt', 'weight', '1e999'], [], '"1e999"'],
  [['exact', 'lent', 'yes'], [], 'true or false'],
  [['exact', 'opens', '24:00'], [], '"24:00"'],
  [['exact', 'added', '2024-01-01T10:00+25:00'], [], 'optional offset'],
  [['exact', 'title', 'a\0'], [], 'NUL'],
  [['exact', 'title', '\ud800'], [], 'surrogate'],
  [['exact', 'title', ['a']], [], 'Write text'],
  [['range', 'pages', [1, null]], [], 'isnull'],
  [['in', 'pages', [1, [2]]], [], '[2]'],
  [['iregex', 'title', 'a'], [], 'allowRegex'],
  [['all', 'author', []], [], 'not a to-many relation'],
  [['none', 'loans', ['exact', 'pages', 1]], [2], '"pages"'],
])('refuses %j at %j', (input, path, message) => {
  expect(refuse(input)).toMatchObject({ path, message: expect.stringContaining(message) });
});

test.each(['(', 'a\\b', '(?i)a', '[[:nope:]]', 'a\\'])('refuses the pattern %s', (pattern) => {
  expect(refuse(['regex', 'title', pattern], { allowRegex: true }).message).toContain(
    'Mend the regular expression',
  );
});

test("a field's lookups are an allow-list, for date parts too", () => {
  const options = { schema: { at: { type: 'datetime', lookups: ['gte', 'year'] } } };
  for (const spec of [
    ['gte', 'at', '2024-01-01'],
    ['year', 'at', 2024],
    ['gte', 'at__year', 2024],
  ]) {
    expect(parseSpec(spec, options)).toEqual(spec);
  }
  for (const spec of [
    ['lt', 'at', '2024-01-01'],
    ['gte', 'at__month', 2],
    ['lt', 'at__year', 2],
    ['year', 'at', null],
  ]) {
    expect(refuse(spec, options).message).toContain('does not list');
  }
});

test('each limit is the last value accepted', () => {
  const sized = [
    [(n) => nest(n, (inner) => ['not', inner], ok), 64],
    [(n) => ['or', ...Array(n).fill(ok)], 10_000],
    [(n) => ['in', 'id', Array(n).fill(1)], 100_000],
  ];
  for (const [make, limit] of sized) {
    expect(parseSpec(make(limit), { schema })).toEqual(make(limit));
    expect(refuse(make(limit + 1)).message).toContain(limit.toLocaleString('en'));
  }
});

test('input too deep for the stack, or cyclic, is a SpecError', () => {
  const cyclic = ['not'];
  cyclic.push(cyclic);
  const deep = nest(200_000, (inner) => [inner], []);
  for (const input of [cyclic, deep, ['exact', 'title', deep], '['.repeat(200_000) + ']'.repeat(200_000)])
    refuse(input);
});

test('it returns a copy as written, with Date and bigint in their JSON form', () => {
  const input = Object.freeze([
    'and',
    null,
    ['eq', 'pages', '9'],
    ['in', 'id', [1n]],
    ['gt', 'added', new Date(0)],
  ]);
  expect(parseSpec(input, { schema })).toEqual([
    'and',
    null,
    ['eq', 'pages', '9'],
    ['in', 'id', ['1']],
    ['gt', 'added', '1970-01-01T00:00:00.000Z'],
  ]);
});

test.each([
  '\ufeff["exact", "title", "a\u00a0 b"]',
  '\r\n [\r\n\t"exact",\r\n"title",\u00a0"a\u00a0 b"]\r\n',
])('reads the text %j', (text) => {
  expect(parseSpec(text, { schema })).toEqual(['exact', 'title', 'a\u00a0 b']);
});

test.each([
  [' ', 'blank'],
  ['["exact", "title"', 'whole'],
  ['[“exact”, “title”, “a”]', 'straight'],
  ['[\0]\0', 'UTF-16'],
])('says why the text %j is no spec', (text, message) => expect(refuse(text).message).toContain(message));

test('a broken schema is named as such', () => {
  expect(() => parseSpec(ok, { schema: { id: { type: 'number' } } })).toThrow(/field "id" is .*"number"/);
  expect(() => parseSpec(ok, {})).toThrow('The schema is undefined');
});

test('arbitrary JSON gives a spec that works, or a SpecError', () => {
  const word = fc.constantFrom(
    'and',
    'or',
    'not',
    'any',
    'all',
    'exact',
    'in',
    'range',
    'regex',
    'isnull',
    'year',
    'icontains',
  );
  const path = fc.constantFrom(
    ...Object.keys(schema),
    'pk',
    'added__date',
    'loans__reader',
    'constructor',
    '',
  );
  const { clause } = fc.letrec((tie) => ({
    clause: fc.oneof(
      { maxDepth: 4 },
      fc.tuple(word, path, fc.jsonValue({ maxDepth: 1 })),
      fc.jsonValue(),
      fc.tuple(word, tie('clause')),
      fc.tuple(word, path, tie('clause')),
    ),
  }));
  const seen = new Set();
  fc.assert(
    fc.property(clause, (input) => {
      const options = { schema, allowRegex: true };
      let spec;
      try {
        spec = parseSpec(input, options);
      } catch (error) {
        return seen.add('refused') && error instanceof SpecError;
      }
      seen.add('accepted');
      return typeof compileSpec(spec, options)({}) === 'boolean' && describe(spec, options) !== '';
    }),
    seeded(10_000),
  );
  expect(seen.size).toBe(2);
});
