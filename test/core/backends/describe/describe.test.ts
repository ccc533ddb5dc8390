import { describe } from 'changelist/core';
import { expect, test } from 'vitest';
import { schema } from '../../../support/library';

test.each([
  [[], 'All rows'],
  [['not', ['in', 'format', ['hb', 'x']]], 'Format is none of Hardback, “x”'],
  [
    ['and', ['exact', 'lent', 0], ['or', ['gte', 'pages', '12000'], ['exact', 'note', null]]],
    'Lent is no and (Pages is at least 12,000 or Note is empty)',
  ],
  [
    ['not', ['or', ['exact', 'note', ''], ['month', 'added', 3]]],
    'not (Note is blank text or Added (month) is March)',
  ],
  [['range', 'added__date', ['2024-4-1', '2024-04-24']], 'Added is between Apr 1, 2024 and Apr 24, 2024'],
  [['lt', 'author__born', '1900-01-01'], 'Author › Born is before Jan 1, 1900'],
  [['in', 'id', []], 'ID is any of (no values)'],
  [
    ['in', 'id', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
    'ID is any of 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 2 more',
  ],
  [
    ['and', ['gt', 'loans__days', 1], ['lt', 'loans__days', 9]],
    'has Loans (where Days is more than 1) and in the same one of those Loans, Days is less than 9',
  ],
  [['not', ['exact', 'loans__days', 1]], 'has no Loans (where Days is 1)'],
  [['none', 'loans', ['gt', 'days', 1]], 'has no Loans (where Days is more than 1)'],
  [['any', 'tags', []], 'has Tags'],
])('%j', (spec, sentence) => expect(describe(spec, { schema })).toBe(sentence));

test('it speaks another language', () => {
  const messages = { operators: { gte: ['ist mindestens', 'ist nicht mindestens'] }, or: 'oder' };
  expect(
    describe(['or', ['gte', 'price', 1.5], ['week_day', 'printed', 1]], { schema, locale: 'de', messages }),
  ).toBe('Price ist mindestens 1,5 oder Printed (weekday) is Sonntag');
});
