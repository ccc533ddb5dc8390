import { render, screen } from '@testing-library/react';
import { ChangeList } from 'changelist';
import { byBand, byDate, inferSchema } from 'changelist/core';
import { expect, test } from 'vitest';

const rows = [
  { sold: 'Sep 1 2009', price: '$1,250.00', at: '2024-01-01T02:00Z' },
  { sold: 'Apr 3 2008', price: '$980.50', at: '2024-06-01T12:00Z' },
];

test.each([
  [byDate('sold', 'year'), {}, ['2008', '2009']],
  [byBand('price', 1000), {}, ['$0 – $1000', '$1000 – $2000']],
  [byDate('at', 'month'), { locale: 'de', timeZone: 'America/New_York' }, ['Juni', 'Dezember']],
])("a sectionizer reads the list's schema, locale and zone: %#", (level, props, headings) => {
  render(<ChangeList schema={inferSchema(rows)} source={rows} groupBy={[level]} {...props} />);
  expect(
    screen.getAllByRole('rowheader').map((header) => header.querySelector('button').textContent),
  ).toEqual(headings);
});

test.each([
  [
    ['$9.90', '$10', 'NA', '$9.9'],
    ['$9.90', '$10', 'None'],
  ],
  [
    ['2.0', '1.5', '2', '1.50'],
    ['1.5', '2.0'],
  ],
])('equal amounts among %j are one group', (prices, headings) => {
  const source = prices.map((price) => ({ price }));
  render(<ChangeList schema={inferSchema(source)} source={source} groupBy={['price']} />);
  expect(
    screen.getAllByRole('rowheader').map((header) => header.querySelector('button').textContent),
  ).toEqual(headings);
});
