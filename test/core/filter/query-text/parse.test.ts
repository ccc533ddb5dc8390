import { parseQuery, QueryError } from 'changelist/core';
import { expect, test } from 'vitest';
import { refusalOf, schema } from '../../../support/library';

const parse = (text, options = {}) => parseQuery(text, { schema, ...options });
const one = ['exact', 'id', 1];
const two = ['exact', 'pages', 2];
const three = ['exact', 'price', 3];

test.each([
  ['', []],
  [' \n\u00a0\ufeff\u200b', []],
  ['id=1 pages=2', ['and', one, two]],
  ['id=1 or pages=2 and price=3', ['or', one, ['and', two, three]]],
  ['id=1 pages=2 OR price=3', ['or', ['and', one, two], three]],
  ['NOT id == 1 And ((pages = 2))', ['and', ['not', one], two]],
  ['id\u00a0=\u202f1\r\n\tand\u00a0pages ≠ 2', ['and', one, ['not', two]]],
  ['title = 007', ['exact', 'title', '007']],
  ['title = true', ['exact', 'title', 'true']],
  ['title = "null"', ['exact', 'title', 'null']],
  ['title = O’Brien', ['exact', 'title', 'O’Brien']],
  ['title ~ “a b”', ['icontains', 'title', 'a b']],
  ['title !~ „a b“', ['not', ['icontains', 'title', 'a b']]],
  ['title = ‘O’Brien’', ['exact', 'title', 'O’Brien']],
  ['title = "a “b” \\"c\\" \\n\\u00e9\\d"', ['exact', 'title', 'a “b” "c" \né\\d']],
  ['"title" NOT StartsWith \'a\'', ['not', ['startswith', 'title', 'a']]],
  ['pages contains 007', ['contains', 'pages', '007']],
  ['pages ≥ −５', ['gte', 'pages', -5]],
  ['id = 9007199254740993', ['exact', 'id', '9007199254740993']],
  ['price < 0.12345678901234567890123', ['lt', 'price', '0.12345678901234567890123']],
  ['lent = Yes', ['exact', 'lent', true]],
  ['format = HARDBACK', ['exact', 'format', 'hb']],
  ['format = "Hardback"', ['exact', 'format', 'Hardback']],
  ['printed.month in (March, 4)', ['in', 'printed__month', [3, 4]]],
  ['pages not in [1, null, 2,]', ['not', ['in', 'pages', [1, null, 2]]]],
  ['pages between 1 and 2 and id = 1', ['and', ['range', 'pages', [1, 2]], one]],
  ['pages range (1, 2)', ['range', 'pages', [1, 2]]],
  ['note = NULL', ['isnull', 'note', true]],
  ['note isnull false', ['isnull', 'note', false]],
  ['author__name iexact x', ['iexact', 'author__name', 'x']],
  ['printed year 2020', ['year', 'printed', 2020]],
  ['added > 2024-01-01T03:00:00+05:30', ['gt', 'added', '2024-01-01T03:00:00+05:30']],
  ['added after 2024-01-01', ['gt', 'added__date', '2024-01-01']],
  ['added before 2024-01-01T10:00', ['lt', 'added', '2024-01-01T10:00']],
  ['added in the last 1 day', ['during', 'added__date', ['day', 0, 0]]],
  ['printed = Today', ['during', 'printed', ['day', 0, 0]]],
  ['printed < this year', ['before', 'printed', ['year', 0, 0]]],
  ['printed in (2024-01-01)', ['in', 'printed', ['2024-01-01']]],
  ['tags has any of (a)', ['in', 'tags', ['a']]],
  ['tags has none of (a)', ['not', ['in', 'tags', ['a']]]],
  ['EVERY loans (id = 1)', ['all', 'loans', one]],
  ['none loans id=1', ['and', ['none', 'loans', []], one]],
])('%j is read', (text, spec) => {
  expect(parse(text)).toEqual(spec);
});

// The fault is between ⟦ and ⟧.
test.each([
  ['id = 1 and ⟦titel⟧ = x', 'Did you mean "title"?'],
  ['author.⟦nmae⟧ = x', 'Did you mean "name"?'],
  ['printed.⟦yaer⟧ = 1', 'Did you mean "year"?'],
  ['any loans where (⟦title⟧ = x)', 'Unknown field "title"'],
  ['⟦author.⟧ = 1', 'each side of the dot'],
  ['title ⟦contians⟧ x', 'Did you mean "contains"?'],
  ['id = 1 ⟦adn⟧ id = 2', 'Did you mean "and"?'],
  ['title = Star ⟦Wars⟧', 'goes in "quotes"'],
  ['price = ⟦1,5⟧', 'Write numbers with a decimal point'],
  ['format = ⟦pv⟧', 'Did you mean "pb"?'],
  ['id=1 pages=⟦many⟧', 'a whole number'],
  ['pages = ⟦10²⟧', 'a whole number'],
  ['pages in (1, ⟦2.5⟧)', 'a whole number'],
  ['pages in (1 ⟦2⟧)', 'Expected "," or ")"'],
  ['pages > ⟦null⟧', 'is null'],
  ['printed = ⟦2023-02-29⟧', 'a day that exists'],
  ['printed ⟦~⟧ x', 'It reads text'],
  ['title ⟦regex⟧ x', 'allowRegex'],
  ['title ⟦has all of⟧ (a)', 'to-many'],
  ['tags has all of ⟦()⟧', 'one or more'],
  ['any ⟦author⟧', 'not a to-many relation'],
  ['any loans where ⟦id⟧ = 1', 'Expected "("'],
  ['printed in ⟦todya⟧', 'Did you mean "today"?'],
  ['printed in last ⟦0⟧ days', '1 or more'],
  ['printed in ⟦last 9999 days⟧', 'too far'],
  ['printed in ⟦tomorrow to today⟧', 'ends before it starts'],
  ['printed in ⟦today to next year⟧', 'one unit'],
  ['title = ⟦"open⟧', 'never closed'],
  ['⟦(⟧id = 1', 'never closed'],
  ['id = 1⟦)⟧', 'never opened'],
  ['id = 1 or (⟦)⟧', 'Expected a field'],
  ['id = 1 and ⟦⟧', 'Expected a field'],
  ['title = ⟦and⟧ id = 1', 'Expected a value'],
  ['title = "caf⟦\ufffd⟧"', 'damaged'],
  ['⟦constructor⟧ = 1', 'Unknown field'],
  ['id ⟦constructor⟧ 1', 'Expected an operator'],
  ['title regex ⟦"("⟧', 'Mend the regular expression', { allowRegex: true }],
  ['⟦any⟧ loans', 'related rows', { allowQuantifiers: false }],
  ['tags ⟦has all of⟧ (a)', 'related rows', { allowQuantifiers: false }],
  ['printed ⟦before⟧ today', 'fixed dates', { allowRelativeDates: false }],
  ['id ⟦>⟧ 1', 'does not list "gt"', { schema: { id: { type: 'integer', lookups: ['exact'] } } }],
])('%s is refused', (marked, message, options = {}) => {
  const error = refusalOf(() => parse(marked.replace(/[⟦⟧]/g, ''), options));
  expect(error).toBeInstanceOf(QueryError);
  expect([error.start, error.end]).toEqual([marked.indexOf('⟦'), marked.indexOf('⟧') - 1]);
  expect(error.message).toContain(message);
});

test('a field may be named like a keyword', () => {
  const fields = { no: { type: 'integer' }, to: { type: 'integer' }, due: { type: 'date' } };
  expect(parse('no=1 due in today to=2', { schema: fields })).toEqual([
    'and',
    ['exact', 'no', 1],
    ['during', 'due', ['day', 0, 0]],
    ['exact', 'to', 2],
  ]);
});

test('an accented name is found however its accents are encoded', () => {
  const fields = { année: { type: 'integer' } };
  expect(parse('anne\u0301e = 1', { schema: fields })).toEqual(['exact', 'année', 1]);
});

test('the limits of a spec hold, and point at the rule that passes them', () => {
  expect(parse('id=1 '.repeat(10_000))).toHaveLength(10_001);
  expect(refusalOf(() => parse('id=1 '.repeat(10_001)))).toMatchObject({ start: 50_000, end: 50_004 });
  expect(refusalOf(() => parse(`${'not '.repeat(65)}id=1`))).toMatchObject({ start: 260, end: 264 });
  expect(refusalOf(() => parse(`id in (${'1,'.repeat(100_001)})`)).message).toContain('100,000');
});

test('what is not text, or not a schema, is named', () => {
  expect(() => parse(null)).toThrow('Pass a string');
  expect(() => parse('id = 1', { schema: undefined })).toThrow('The schema is undefined');
});
