import { inferSchema, type RelationField, type SchemaNote } from 'changelist/core';
import { expect, test } from 'vitest';
import { distinctOf } from '../../../../src/core/spec/schema/distinct';

const times = <Value>(length: number, make: (at: number) => Value): Value[] =>
  Array.from({ length }, (_, at) => make(at));

function infer(cells: readonly unknown[]) {
  const notes: SchemaNote[] = [];
  const rows = cells.map((a) => ({ a }));
  const { a: field } = inferSchema(rows, { onNote: (note) => notes.push(note) });
  return { field, codes: notes.map(({ code }) => code) };
}

const day = (at: number) => new Date(at * 86_400_000).toISOString().slice(0, 10);

test.each<[string, (at: number) => unknown, unknown, object, string[]]>([
  ['whole numbers', (at) => at, 0.5, { type: 'float' }, []],
  ['whole numbers', (at) => at, 'many', { type: 'text' }, ['column_misfits']],
  ['whole numbers', (at) => at, null, { type: 'integer', nullable: true }, []],
  ['digits', String, '1.5', { type: 'decimal' }, []],
  ['digits', String, '007', { type: 'text' }, []],
  ['digits', String, 'NA', { type: 'integer', nullable: true, written: {} }, []],
  [
    'numbers padded to three places',
    (at) => `${1 + (at % 900)}.100`,
    '12',
    { type: 'decimal' },
    ['column_decimal_mark'],
  ],
  ['days', day, '2023-02-29', { type: 'text' }, ['column_misfits']],
  ['days', day, '2023-02-28T10:00Z', { type: 'datetime' }, []],
  ['dollars', (at) => `$${at}`, '€5', { type: 'text' }, ['column_misfits']],
])('a long column of %s is decided by its last cell (%#)', (_, make, last, field, codes) => {
  expect(infer([...times(25_000, make), last])).toEqual({ field, codes });
});

test('a column that starts late or stops early keeps all its cells', () => {
  const rows = times(10_000, (at) => (at < 2000 ? { early: at === 1999 ? 0.5 : at } : { late: at }));
  expect(inferSchema(rows)).toEqual({
    early: { type: 'float', nullable: true },
    late: { type: 'integer', nullable: true },
  });
});

test('an inherited key is no column', () => {
  expect(inferSchema([Object.assign(Object.create({ b: 1 }), { a: 1 })])).toEqual({ a: { type: 'integer' } });
});

test('a shared related row counts once, also among a great many that are not shared', () => {
  const fieldsOf = (make: (kind: string) => object) => {
    // Only odd places past the start, which the search for shared rows passes over.
    const isRare = (at: number) => at > 19_000 && at % 2 === 1;
    const related = times(20_000, (at) => (isRare(at) ? make(at % 4 === 1 ? 'x' : 'y') : {}));
    const { fields } = infer(related).field as RelationField;
    return [fields.kind, (fields.tags as RelationField).fields.value];
  };
  const fresh = (kind: string) => ({ kind, tags: [kind] });
  const shared: Record<string, object> = { x: fresh('x'), y: fresh('y') };
  for (const field of fieldsOf(fresh)) expect(field).toHaveProperty('choices');
  for (const field of fieldsOf((kind) => shared[kind]!)) expect(field).not.toHaveProperty('choices');
});

test('distinctOf agrees with a Set, in order, on a great many values', () => {
  const texts = times(90_000, (at) => `é${(at * 7919) % 60_000}`);
  for (const values of [texts, [...texts, 1, '1', 1]])
    expect(JSON.stringify(distinctOf(values))).toBe(JSON.stringify([...new Set(values)]));
});
