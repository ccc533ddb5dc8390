import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangeList, ChangelistProvider, FilterBuilder, IpEditor, PackedEditor } from 'changelist';
import { country, ip, pack, packed, withFieldTypes } from 'changelist/core';
import { expect } from 'storybook/test';
import { Screen } from './parts/screen';

const size = {
  type: 'packed',
  label: 'Rack',
  rounding: 'nearest',
  subfields: [
    { name: 'row', bits: 3 },
    { name: 'height', bits: 4, places: 1 },
    { name: 'load', bits: 5, places: 2 },
  ],
} as const;

const schema = withFieldTypes({ address: { type: 'ip' }, country: { type: 'country' }, size }, [
  country,
  ip,
  packed,
]);

// Made-up hosts, in the ranges that are set aside for documentation.
const hosts = [
  { id: 1, address: '192.0.2.100', country: 'DE', size: pack(size, { row: 3, height: 2.3, load: 6.78 }) },
  { id: 2, address: '192.0.2.9', country: 'CI', size: pack(size, { row: 1, height: 4 }) },
  { id: 3, address: '2001:0DB8:0:0::1', country: 'JP', size: pack(size, { row: 7, height: 1, load: 0.5 }) },
  { id: 4, address: '198.51.100.0/24', country: 'AX', size: pack(size, { row: 2, load: 3 }) },
];

const meta = {
  title: 'Inputs/Special field types',
  component: IpEditor,
  subcomponents: { PackedEditor },
  decorators: (Story) => (
    <ChangelistProvider widgets={{ byType: { ip: IpEditor, packed: PackedEditor } }}>
      <Screen>
        <Story />
      </Screen>
    </ChangelistProvider>
  ),
} satisfies Meta;

export default meta;

/** A country is found by name or code, an address is taken in any spelling, and a packed value has a box for each part. */
export const InAFilter: StoryObj = {
  render: () => (
    <FilterBuilder
      schema={schema}
      defaultValue={[
        'and',
        ['in', 'country', ['FR']],
        ['within', 'address', '2001:db8::/32'],
        ['exact', 'size', 1723],
      ]}
    />
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(await canvas.findByRole('combobox', { name: 'Value' }, { timeout: 20_000 }), 'de');
    await expect((await canvas.findAllByRole('option', { name: /Germany|Denmark/ }))[0]).toHaveTextContent(
      'Germany',
    );
    await userEvent.click(canvas.getByRole('option', { name: 'Germany' }));
    await userEvent.type(canvas.getByRole('textbox', { name: 'Load' }), '9');
    await expect(canvas.getByText('Stored as Row 3 · Height 2.5 · Load 6.75')).toBeVisible();
  },
};

/** Their display forms, with addresses in numeric order. */
export const InAList: StoryObj = {
  render: () => <ChangeList schema={schema} source={hosts} defaultValue={{ ordering: ['address'] }} />,
  async play({ canvas }) {
    const [, first, , , last] = canvas.getAllByRole('row');
    await expect(first).toHaveTextContent('192.0.2.9Côte d’Ivoire');
    await expect(last).toHaveTextContent('2001:db8::1Japan');
  },
};
