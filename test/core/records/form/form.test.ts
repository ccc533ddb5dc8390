import { country, HttpError, schemaFromOptions, withFieldTypes } from 'changelist/core';
import { expect, test } from 'vitest';
import { checkValue } from '../../../../src/core/records/form/check';
import { displayValue } from '../../../../src/core/records/form/display';
import { planFields } from '../../../../src/core/records/form/fields';
import { isSameValue, toWire } from '../../../../src/core/records/form/payload';
import { placeErrors } from '../../../../src/core/records/form/refusal';
import { initialValue } from '../../../../src/core/records/form/values';
import { autoFormMessages as messages } from '../../../../src/react/records/auto-form/messages';
import reply from '../../../../stories/data/screening-options.json';

const context = { locale: 'en', timeZone: 'Europe/Paris', messages, yes: 'Yes', no: 'No' };
const planOf = (field, held) =>
  planFields(withFieldTypes({ x: field }, [country]), { idField: 'id', record: { x: held } })[0];
const person = { type: 'relation', fields: { id: { type: 'integer' } } };

test('a real OPTIONS reply becomes a schema of plain JSON', () => {
  const schema = schemaFromOptions(reply, { fields: { film: person, absent: { type: 'text' } } });
  expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema);
  expect(Object.keys(schema)).toEqual(Object.keys(reply.actions.POST));
  expect(schema).toMatchObject({
    id: { type: 'integer', readOnly: true },
    name: { type: 'text', label: 'Name', required: true, maxLength: 40, helpText: expect.any(String) },
    film: { type: 'relation', required: true },
    starts: { type: 'datetime', required: false },
    hall: { type: 'integer', choices: expect.arrayContaining([{ value: 2, label: 'Studio' }]) },
    price: { type: 'decimal', min: 0 },
    on_sale: { type: 'boolean' },
    handout: { file: true },
  });
});

const listed = (...values) => values.map((value) => ({ value, display_name: value }));

test.each([
  [{ type: 'email' }, { type: 'text' }],
  [
    { type: 'choice', choices: listed('', null, '1') },
    { type: 'text', choices: [{ value: '1', label: '1' }] },
  ],
  [{ type: 'choice', choices: listed(true) }, { type: 'boolean' }],
  [
    { type: 'multiple choice', choices: listed(0.5, 1) },
    { type: 'float', many: true },
  ],
  [
    { type: 'list', max_length: 3, child: { type: 'integer', min_value: 1 } },
    { type: 'integer', many: true, min: 1, maxLength: 3 },
  ],
  [{ type: 'list', child: { type: 'field' } }, { json: true }],
  [{ type: 'nested object', child: { type: 'string' } }, { json: true }],
  [{ type: 'nested object', children: {} }, { json: true }],
  [{ type: 'field', child: { type: 'nested object', children: {} } }, { json: true }],
])('%j is %j', (info, field) => {
  expect(schemaFromOptions({ actions: { PUT: { x: info } } }).x).toMatchObject(field);
});

test('a reply with no such action says why', () => {
  expect(() => schemaFromOptions({ name: 'Film List' })).toThrow(/no POST or PUT.*may not do/);
  expect(() => schemaFromOptions(reply, { method: 'PUT' })).toThrow('describes no PUT');
  expect(() => schemaFromOptions({ actions: { POST: { x: null } } })).toThrow('describes "x" as null');
});

test('a plain schema implies what is required, and a new record has no id', () => {
  const schema = {
    id: { type: 'integer' },
    text: { type: 'text' },
    day: { type: 'date' },
    maybe: { type: 'date', nullable: true },
    count: { type: 'integer', default: 0 },
  };
  const plans = planFields(schema, { idField: 'id' });
  expect(plans.map(({ name, required }) => name + (required ? '*' : ''))).toEqual([
    'text',
    'day*',
    'maybe',
    'count',
  ]);
  expect(() => planFields(schema, { idField: 'id', fields: ['dya'] })).toThrow(/"dya".*"day"/);
  expect(() => planFields(schema, { idField: 'id', fields: ['day__year'] })).toThrow('is a path');
});

test.each([
  [person, { id: 7, name: 'Ida Lupino' }, 7, 7],
  [{ ...person, many: true }, [{ id: 7 }, 8], [7, 8], [7, 8]],
  [{ ...person, many: true }, null, [], []],
  [{ type: 'text' }, '', null, ''],
  [{ type: 'text', nullable: true }, null, null, null],
  [{ type: 'boolean' }, false, false, false],
  [{ type: 'integer' }, 2n ** 63n, '9223372036854775808', '9223372036854775808'],
  [{ type: 'date' }, new Date('2024-04-24'), '2024-04-24', '2024-04-24'],
  [{ type: 'datetime' }, '2024-07-01T20:30', '2024-07-01T20:30', '2024-07-01T18:30Z'],
  [
    { type: 'datetime' },
    '2024-07-01T20:30:00.000001Z',
    '2024-07-01T20:30:00.000001Z',
    '2024-07-01T20:30:00.000001Z',
  ],
  [{ type: 'text' }, { a: 1 }, '{\n  "a": 1\n}', { a: 1 }],
])('case %#: a record’s value is edited and sent', (field, held, value, sent) => {
  const plan = planOf(field, held);
  expect(initialValue(plan, context)).toEqual(value);
  expect(toWire(plan, value, context.timeZone)).toEqual(sent);
});

test('a value is the same in another spelling', () => {
  expect(isSameValue(planOf({ type: 'decimal' }), '9.90', 9.9, 'UTC')).toBe(true);
  expect(isSameValue(planOf({ type: 'text' }), '007', '7', 'UTC')).toBe(false);
  expect(isSameValue(planOf({ type: 'integer' }), 0, null, 'UTC')).toBe(false);
});

test.each([
  [{ type: 'text', required: true }, '  ', /required/],
  [{ type: 'boolean' }, false, /^$/],
  [{ type: 'text', maxLength: 2 }, '😀😀 ', /^$/],
  [{ type: 'text', maxLength: 2 }, 'abc', /at most 2 characters. This has 3/],
  [{ type: 'text', minLength: 2 }, 'a', /at least 2/],
  [{ type: 'text' }, 'a\0', /not a value/],
  [{ type: 'decimal', min: '0.50' }, 0.49, /least allowed is 0.50/],
  [{ type: 'date', max: '2024-12-31' }, '2025-01-01', /most allowed/],
  [{ type: 'integer', many: true, maxLength: 1 }, [1, 2], /at most 1/],
  [{ type: 'integer' }, { text: 'x', message: 'Unreadable' }, /Unreadable/],
  [{ type: 'text', json: true }, '{', /JSON/],
  [{ type: 'country' }, 'XX', /“XX” is not/],
])('%j with %j gives %s', (field, value, fault) => {
  expect(checkValue(planOf(field), value, context).join()).toMatch(fault);
});

test('a read-only value is shown for people', () => {
  expect(
    displayValue(planOf({ ...person, many: true }, [{ id: 1, name: 'Ida Lupino' }, { id: 2 }]), context),
  ).toBe('Ida Lupino, 2');
  expect(displayValue(planOf({ type: 'country' }, 'FR'), context)).toBe('France');
  expect(displayValue(planOf({ type: 'text' }, { a: 1 }), context)).toBe('{"a":1}');
});

test('no message of the server is dropped', () => {
  const schema = { tags: { type: 'text', many: true }, slug: { type: 'text', label: 'Address' } };
  const plans = planFields(schema, { idField: 'id', fields: ['tags'] });
  const place = (error) => placeErrors(error, schema, plans, messages);
  const body = { non_field_errors: ['No.'], tags: { 1: ['Long.'] }, slug: ['Taken.'], owner_id: ['Gone.'] };
  expect(place(new HttpError(400, body))).toEqual({
    general: ['No.', 'Address: Taken.', 'Owner ID: Gone.'],
    byField: new Map([['tags', ['2: Long.']]]),
  });
  expect(place(new HttpError(502, '<html>')).general).toEqual([expect.stringContaining('status 502')]);
});
