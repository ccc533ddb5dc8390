import { screen } from '@testing-library/react';
import { IpEditor, PackedEditor } from 'changelist';
import { duration, ip, packed, withFieldTypes } from 'changelist/core';
import { expect, test } from 'vitest';
import { renderBuilder, valueBox } from '../../../support/builder';

const subfields = [
  { name: 'width', bits: 4, places: 1 },
  { name: 'height', bits: 4 },
];
const props = {
  schema: withFieldTypes({ address: { type: 'ip' }, size: { type: 'packed', subfields } }, [ip, packed]),
  widgets: { byType: { ip: IpEditor, packed: PackedEditor } },
};

test('an address is kept as typed until it is left', async () => {
  const { user, sent } = renderBuilder(['within', 'address', '::1'], props);
  await user.clear(valueBox());
  await user.keyboard('2001:0DB8:');
  expect(valueBox()).toHaveAccessibleDescription(/not an address/);
  await user.keyboard(':0/32');
  expect(valueBox()).toHaveValue('2001:0DB8::0/32');
  await user.tab();
  expect(valueBox()).toHaveValue('2001:db8::/32');
  expect(sent.at(-1)).toEqual(['within', 'address', '2001:db8::/32']);
});

test('a packed value says when it was rounded, and which box is out of range', async () => {
  const { user, sent } = renderBuilder(['exact', 'size', 0x21], props);
  await user.type(screen.getByLabelText('Width'), '.7');
  expect(sent.at(-1)).toEqual(['exact', 'size', 0x31]);
  expect(screen.getByText('Stored as Width 1.5 · Height 1')).toBeVisible();
  await user.type(screen.getByLabelText('Height'), '6');
  expect(screen.getByLabelText('Height')).toBeInvalid();
  expect(screen.getByLabelText('Width')).toBeValid();
  expect(screen.getByLabelText('Width')).toHaveValue('1.7');
  expect(screen.getByText(/Height must be a number from 0 to 15/)).toBeVisible();
});

const tracks = { schema: withFieldTypes({ length: { type: 'duration' } }, [duration]) };

test('a duration is typed with units, and asked about without them', async () => {
  const { user, sent } = renderBuilder(['gte', 'length', 90], tracks);
  expect(valueBox()).toHaveValue('1min 30s');
  await user.clear(valueBox());
  await user.keyboard('1:30');
  expect(valueBox()).toHaveAccessibleDescription(/Write 1h 30min or 1min 30s/);
  await user.clear(valueBox());
  await user.keyboard('90');
  expect(valueBox()).toHaveAccessibleDescription(/needs a unit/);
  await user.keyboard(' min');
  expect(valueBox()).toHaveValue('90 min');
  expect(sent.at(-1)).toEqual(['gte', 'length', '01:30:00']);
});

test('a list of durations reads each, and its questions can be reworded', async () => {
  const messages = { durationWithoutUnit: (text) => `${text} what?` };
  const { user, sent } = renderBuilder(['in', 'length', ['PT1H']], { ...tracks, messages });
  await user.type(valueBox(), '2 days{Enter}');
  expect(sent.at(-1)).toEqual(['in', 'length', ['PT1H', '2 00:00:00']]);
  expect(screen.getByText('2d')).toBeVisible();
  await user.keyboard('5{Enter}');
  expect(valueBox()).toHaveAccessibleDescription(/5 what/);
});
