import { expect, test } from 'vitest';
import { completeQuery } from '../../../../src/core/filter/query-text/complete';
import { schema } from '../../../support/library';

// The caret is at |.
function complete(marked, options = {}) {
  const text = marked.replace('|', '');
  return completeQuery(text, marked.indexOf('|'), { schema, ...options }).map(
    (each) => text.slice(0, each.start) + each.text + text.slice(each.end),
  );
}

test.each([
  ['|', 'id '],
  ['TI|', 'title '],
  ['ti|tel= 1', 'title = 1'],
  ['author.|', 'author.id '],
  ['loans.reader.na|', 'loans.reader.name '],
  ['cents|', 'loans.fines.cents '],
  ['printed.ye|', 'printed.year '],
  ['title |', 'title ~ '],
  ['title starts|', 'title istartswith '],
  ['note is n|', 'note is null '],
  ['tags has |', 'tags has all of ('],
  ['format = hard|', 'format = "hb" '],
  ['format in ("hb",|)', 'format in ("hb","hb")'],
  ['format in ("p|x")', 'format in ("pb")'],
  ['format in ("p|) and title = "x"', 'format in ("pb") and title = "x"'],
  ['lent = f|', 'lent = false '],
  ['printed.month = mar|', 'printed.month = 3 '],
  ['added in last 7|', 'added in last 7 days '],
  ['added in last 12 w|', 'added in last 12 weeks '],
  ['printed before |', 'printed before today '],
  ['id = 1 |', 'id = 1 and '],
  ['id = 1 o|', 'id = 1 or '],
  ['id=1 pag|', 'id=1 pages '],
  ['any l|', 'any loans '],
  ['any loans |', 'any loans where ('],
  ['any loans where (da|', 'any loans where (days '],
])('%s first offers %j', (marked, expected) => {
  expect(complete(marked)[0]).toBe(expected);
});

test.each(['pages = |', 'pages = 1|', 'format = "hb"|', '(id = 1)|', 'gone |', 'title = "and |'])(
  '%s offers nothing',
  (marked) => expect(complete(marked)).toEqual([]),
);

test('a choice that was typed whole comes before a longer one', () => {
  const choices = ['PG-13', 'PG'].map((value) => ({ value, label: value }));
  expect(complete('c = pg|', { schema: { c: { type: 'text', choices } } })).toEqual([
    'c = "PG" ',
    'c = "PG-13" ',
  ]);
});

test('an awkward name is found by its name or label, and quoted', () => {
  const options = { schema: { 'Major Genre': { type: 'text', label: 'Kind' } } };
  for (const marked of ['gen|', 'kin|', '`Major G|'])
    expect(complete(marked, options)).toEqual(['`Major Genre` ']);
});

test.each([
  ['|', 'any ', { allowQuantifiers: false }],
  ['tags |', 'tags has all of (', { allowQuantifiers: false }],
  ['added |', 'added before ', { allowRelativeDates: false }],
  ['printed in |', 'printed in today ', { allowRelativeDates: false }],
  ['id |', 'id > ', { schema: { id: { type: 'integer', lookups: ['exact'] } } }],
])('%s offers %j unless it is turned off', (marked, offer, options) => {
  expect(complete(marked)).toContain(offer);
  expect(complete(marked, options)).not.toContain(offer);
});

test('hints are in the given words and locale', () => {
  const options = {
    schema,
    locale: 'de',
    messages: { operators: { icontains: ['enthält', 'enthält nicht'] } },
  };
  expect(completeQuery('title ', 6, options)[0].hint).toBe('enthält');
  expect(completeQuery('printed.month = mär', 19, options)).toEqual([
    { kind: 'value', text: '3 ', hint: 'März', start: 16, end: 19 },
  ]);
});
