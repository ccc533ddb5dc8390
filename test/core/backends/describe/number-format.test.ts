import { describe } from 'changelist/core';
import { expect, test } from 'vitest';
import { fieldColumn } from '../../../../src/core/list/table/columns';

const context = { locale: 'en', timeZone: 'UTC', yes: 'Yes', no: 'No' };
const cell = (field, value, name = 'n', locale = 'en') =>
  fieldColumn(name, { [name]: field }, { ...context, locale }).pieces({ [name]: value })[0].text;
const sentence = (field, value, name = 'n') =>
  describe(['gt', name, value], { schema: { [name]: { ...field, label: '' } } }).replace(/^is \D+than /, '');

const IDS = [
  'id',
  'pk',
  'userId',
  'userID',
  'UserId',
  'USER_ID',
  'Order ID',
  'order-id',
  'id_user',
  'userid',
  'id2',
  'Order #',
  'Invoice No.',
  'Kunden-Nr',
  'accountNumber',
];
test.each(IDS)('%s has no group marks', (name) => {
  for (const type of ['integer', 'decimal', 'float']) expect(cell({ type }, 10234, name)).toBe('10234');
  expect(sentence({ type: 'integer' }, 10234, name)).toBe('10234');
});

test.each(['year', 'budgetYear', 'Fiscal Year', 'year_built', 'Year of birth', 'birthyear', 'FY'])(
  '%s is a year',
  (name) => expect(cell({ type: 'integer' }, 1980, name)).toBe('1980'),
);

test.each([
  'paid',
  'amountPaid',
  'unpaid',
  'bid',
  'invalid',
  'width',
  'Number of orders',
  '# of orders',
  'No',
  'years',
  'visits_per_year',
  'Sales per ID',
])('%s is an amount', (name) => expect(cell({ type: 'integer' }, 1980, name)).toBe('1,980'));

test('a large amount is no year', () => {
  expect(cell({ type: 'integer' }, 1250000, 'revenueLastYear')).toBe('1,250,000');
});

const dollars = { style: 'currency', currency: 'USD' };
test.each([
  [dollars, '1250.5', '$1,250.50', '$1,250.50'],
  [dollars, 0.12345, '$0.12', '$0.12345'],
  [dollars, '12345678901234567890.12', '$12,345,678,901,234,567,890.12', '$12,345,678,901,234,567,890.12'],
  [{ style: 'percent' }, 0.0725, '7%', '7.25%'],
  [{ notation: 'compact' }, 1234567, '1.2M', '1,234,567'],
  [{ maximumSignificantDigits: 2, signDisplay: 'never' }, -12345, '12,000', '-12,345'],
  [{ minimumFractionDigits: 2 }, 5, '5.00', '5.00'],
  [{ useGrouping: false }, 12345, '12345', '12345'],
  [{ maximumFractionDigits: 1 }, 1e-22, '0', '0.0000000000000000000001'],
])('the format %j shows %j as %s, and in a rule as %s', (format, value, inCell, inRule) => {
  expect(cell({ type: 'decimal', format }, value)).toBe(inCell);
  expect(sentence({ type: 'decimal', format }, value)).toBe(inRule);
});

test("a format follows the locale, and comes before the name and the cells' own sign", () => {
  expect(cell({ type: 'decimal', format: dollars }, 1250, 'n', 'de')).toBe('1.250,00\u00a0$');
  expect(cell({ type: 'integer', format: { useGrouping: true } }, 10234, 'id')).toBe('10,234');
  const written = { prefix: '$' };
  expect(cell({ type: 'decimal', written, format: dollars }, '$5')).toBe('$5.00');
  expect(cell({ type: 'decimal', written, format: { minimumFractionDigits: 1 } }, '$5')).toBe('$5.0');
});

test.each([
  ['float', 'currency', 'Write the options of Intl.NumberFormat'],
  ['float', { style: 'currency' }, 'Currency code is required'],
  ['float', { currency: 'USD' }, 'Add "style": "currency"'],
  ['float', { maximumFractionDigit: 1 }, 'Did you mean "maximumFractionDigits"?'],
  ['float', { maximumFractionDigits: -1 }, 'out of range'],
  ['date', { style: 'percent' }, 'Only a number field takes one'],
])('on a %s, the format %j is refused', (type, format, advice) => {
  expect(() => cell({ type, format }, null)).toThrow('The format of the field "n" cannot be used.');
  expect(() => cell({ type, format }, null)).toThrow(advice);
});
