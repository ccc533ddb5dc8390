import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FilterBuilder } from '../../../../src/react/filter/builder/filter-builder';

// As in a browser's bundle, on a network that holds the chunk back.
vi.mock('../../../../src/react/filter/builder/bundled-extras', () => ({ bundledExtras: undefined }));
const network = vi.hoisted(() => {
  let deliver;
  return { delivered: new Promise((resolve) => (deliver = resolve)), deliver };
});
vi.mock('../../../../src/react/filter/builder/extras', (real) => network.delivered.then(real));

const schema = {
  count: { type: 'decimal' },
  price: { type: 'decimal' },
  weight: { type: 'decimal', written: { decimal: ',' } },
  width: { type: 'decimal', written: { decimal: ',' } },
  due: { type: 'date' },
};
const rules = (...values) => [
  'and',
  ...Object.keys(schema).flatMap((path, i) => (values[i] === undefined ? [] : [['exact', path, values[i]]])),
];

test('plain values apply at once, and other text is kept unguessed until its reader has come', async () => {
  const onChange = vi.fn();
  render(
    <FilterBuilder
      locale="en"
      schema={schema}
      defaultValue={rules(1, 1, 1, 1, '2020-01-01')}
      onChange={onChange}
    />,
  );
  const [count, price, weight, width, due] = screen.getAllByLabelText('Value');
  for (const [box, value] of [
    [count, '1,200.5'],
    [price, '$7'],
    [weight, '1.500'],
    [width, '12'],
  ])
    fireEvent.change(box, { target: { value } });
  fireEvent.paste(due, { clipboardData: { getData: () => '24 April 2024' } });
  expect(onChange).toHaveBeenLastCalledWith(['exact', 'count', 1200.5]);
  expect(screen.getAllByText('Not applied')).toHaveLength(4);

  network.deliver();
  expect(await screen.findByText('Read as April 24, 2024', {}, { timeout: 20_000 })).toBeVisible();
  expect(onChange).toHaveBeenLastCalledWith(rules(1200.5, 7, undefined, 12, '2024-04-24'));
  expect(price).toHaveValue('$7');
  expect(screen.getByRole('button', { name: '1500' })).toBeVisible();
}, 30_000);
