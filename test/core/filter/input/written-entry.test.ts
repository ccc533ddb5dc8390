import { compileSpec } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitCells } from '../../../../src/core/filter/input/cells';
import { entryMessages, writeEntry } from '../../../../src/core/filter/input/entry';
import { readListCells } from '../../../../src/core/filter/input/list-cells';
import { readWrittenEntry } from '../../../../src/core/filter/input/written-entry';
import { seeded } from '../../../support/arbitraries';

const fields = {
  dollars: { type: 'decimal', written: { prefix: '$' } },
  percent: { type: 'decimal', written: { suffix: '%' } },
  euros: { type: 'decimal', format: { style: 'currency', currency: 'EUR' } },
  share: { type: 'float', format: { style: 'percent' } },
  commas: { type: 'decimal', written: { decimal: ',' } },
  dayFirst: { type: 'date', written: { order: 'dmy', locale: 'fr' } },
};

function contextOf(locale, name) {
  const field = fields[name] ?? { type: name };
  return { field, type: field.type, locale, timeZone: 'Asia/Tokyo', messages: entryMessages };
}

const refused = (words) => ({ text: expect.any(String), message: expect.stringContaining(words) });
const asks = (...readings) => ({ ...refused(''), readings });

test.each([
  ['en', 'decimal', '$1,250.00', 1250],
  ['ar', 'time', '6:30 م', '18:30'],
  ['ar', 'datetime', '08\u200f/03\u200f/2024، 6:30 ص', '2024-03-08T06:30'],
  ['en', 'decimal', '($1,250.50)', -1250.5],
  ['de', 'decimal', '1.250,50\u00a0€', 1250.5],
  ['en', 'integer', 'USD 9007199254740993', '9007199254740993'],
  ['en', 'integer', '$1.50', refused('not a whole number')],
  ['en', 'decimal', '$1,5', refused('decimals or thousands')],
  ['en', 'decimal', '5%', refused('not a number')],
  ['en', 'decimal', '5 kg', refused('not a number')],
  ['en', 'dollars', '-＄5', -5],
  ['en', 'dollars', '5', 5],
  ['en', 'dollars', '5 €', refused('not in $')],
  ['en', 'euros', '$5', refused('not in €')],
  ['en', 'euros', 'EUR 5', 5],
  ['en', 'share', '7.5%', 0.075],
  ['de', 'share', '1.250 %', 12.5],
  ['en', 'dollars', 'CA$5', refused('not in $')],
  ['en', 'dollars', '5%', refused('not in $')],
  ['de', 'dollars', '$1,250', asks([1.25], [1250])],
  ['de', 'percent', '12,5 %', 12.5],
  ['en', 'commas', '1,5', 1.5],
  ['en', 'commas', '1.5', 1.5],
  ['en', 'commas', '1.500', asks([1.5], [1500])],
  ['de', 'commas', '1.500', 1500],
  ['de', 'date', '24.04.2024', '2024-04-24'],
  ['de', 'date', '3. März 2024', '2024-03-03'],
  ['fa', 'date', '۲۰۲۴-۰۴-۲۴', '2024-04-24'],
  ['ja', 'date', '2024年4月24日', '2024-04-24'],
  ['en', 'date', '03/04/2024', '2024-03-04'],
  ['en-GB', 'date', '03/04/2024', '2024-04-03'],
  ['en', 'date', '24/04/2024', '2024-04-24'],
  ['sv', 'date', '03/04/2024', asks(['2024-04-03'], ['2024-03-04'])],
  ['en', 'date', '13/04/24', asks(['2024-04-13'], ['2013-04-24'])],
  ['en', 'dayFirst', '03/04/2024', '2024-04-03'],
  ['en', 'dayFirst', '3 avril 2024', '2024-04-03'],
  ['en', 'date', '2024-04-24 23:30', '2024-04-24'],
  ['en', 'date', '2024-04-24T23:30:00Z', '2024-04-25'],
  ['de', 'date', '30.02.2024', refused('not a date')],
  ['en', 'date', '45406', refused('not a date')],
  ['de', 'datetime', '24.04.2024, 13:05', '2024-04-24T13:05'],
  ['en', 'time', '12:05 am', '00:05'],
  ['en', 'text', ' $1,250 ', ' $1,250 '],
  ['en', 'decimal', ' ', undefined],
])('in %s, the %s %j is %j', (locale, name, text, entry) =>
  expect(readWrittenEntry(text, contextOf(locale, name))).toEqual(entry),
);

test.each([
  ['en', 'integer', '101, 102, 103', [101, 102, 103]],
  ['en', 'integer', '1,2,3', [1, 2, 3]],
  ['en', 'integer', '1 2 3', [1, 2, 3]],
  ['en', 'integer', '1001,1002', [1001, 1002]],
  ['en', 'integer', '[0, 1, 2]', [0, 1, 2]],
  ['en', 'integer', '1,\n2,\n3', [1, 2, 3]],
  ['en', 'integer', '101, 102,\n103', [101, 102, 103]],
  ['en', 'integer', '1,000, 2,500', [1000, 2500]],
  ['en', 'integer', '1,000', [1000]],
  ['en', 'integer', '61,525,756\n862,583', [61525756, 862583]],
  ['en', 'integer', '101,102,103', [asks([101102103], [101, 102, 103])]],
  ['en', 'integer', '101 102 103', [asks([101102103], [101, 102, 103])]],
  ['en', 'integer', '12,34,567', [asks([1234567], [12, 34, 567])]],
  ['en', 'integer', '(101,102)', [asks([-101102], [101, 102])]],
  ['fa', 'integer', '۱۰۱ ۱۰۲', [asks([101102], [101, 102])]],
  ['en', 'integer', '101,102\n103,104', [asks([101102, 103104], [101, 102, 103, 104])]],
  ['en', 'integer', '1,000,00', [refused('not a whole number')]],
  ['en', 'integer', '1,000,2,500', [refused('not a whole number')]],
  ['en', 'integer', '1,250.50', [refused('not a whole number')]],
  ['en', 'integer', '$1,250.50', [refused('not a whole number')]],
  ['fr', 'integer', '1 234,5', [refused('not a whole number')]],
  ['fr', 'integer', '1\u202f500 2\u202f500', [1500, 2500]],
  ['de', 'integer', '101,102', [asks([101, 102])]],
  ['de', 'integer', '1,5\n2,5', [refused('not a whole number'), refused('not a whole number')]],
  ['de', 'decimal', '1,5', [1.5]],
  ['de', 'decimal', '1,5; 2,5', [1.5, 2.5]],
  ['en', 'decimal', '1,5', [asks([1, 5])]],
  ['en', 'decimal', '0.5,1.5', [0.5, 1.5]],
  ['en', 'dollars', '$1,250.00, $3', [1250, 3]],
  ['en', 'dollars', '$5\n€5', [5, refused('not in $')]],
  ['en', 'date', '2024-04-24, 2024-04-25', ['2024-04-24', '2024-04-25']],
  ['en', 'date', 'Apr 24, 2024', ['2024-04-24']],
  ['en', 'date', '03/04/2024\n25/04/2024\nsoon', ['2024-04-03', '2024-04-25', refused('not a date')]],
  ['en', 'date', '04/25/2024\n25/04/2024', ['2024-04-25', refused('not a date')]],
  ['en', 'text', 'Smith, J', ['Smith, J']],
])('in %s, a list of %s reads %j as %j', (locale, name, text, entries) =>
  expect(readListCells(splitCells(text), contextOf(locale, name))).toEqual(entries),
);

test('whole numbers in a line are read as they are, or offered as a reading', () => {
  const numbers = fc.array(fc.oneof(fc.integer({ min: 1, max: 999 }), fc.nat()), { minLength: 2 });
  const between = fc.constantFrom(',', ' ', ', ', ';', '\t');
  const property = fc.property(
    numbers,
    between,
    fc.constantFrom('en', 'de', 'fr'),
    (values, mark, locale) => {
      // 1,0 and 0,5 are each one number.
      fc.pre(!values.includes(0));
      const entries = readListCells(splitCells(values.join(mark)), contextOf(locale, 'integer'));
      expect(entries[0].readings ?? [entries]).toContainEqual(values);
    },
  );
  fc.assert(property, seeded(2000));
});

test('a value that is typed as the box shows it selects its own cell', () => {
  const context = contextOf('de', 'commas');
  const value = readWrittenEntry(writeEntry(1.234, 'decimal', 'de'), context);
  const matches = compileSpec(['exact', 'commas', value], { schema: fields });
  expect(['1,234', '1.234'].filter((commas) => matches({ commas }))).toEqual(['1,234']);
});
