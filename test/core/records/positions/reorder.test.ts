import { reorder } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

const abcd = [...'abcd'].map((id, position) => ({ id, position }));
const ids = (items) => items.map((item) => item.id).join('');

test.each([
  [{ move: 'c', to: 'up' }, 'acbd', 'cb'],
  [{ move: 'a', to: 'up' }, 'abcd', ''],
  [{ move: 'c', to: 'down' }, 'abdc', 'dc'],
  [{ move: 'd', to: 'down' }, 'abcd', ''],
  [{ move: 'c', to: 'top' }, 'cabd', 'cab'],
  [{ move: 'b', to: 'bottom' }, 'acdb', 'cdb'],
  [{ move: 'a', to: 2 }, 'bcad', 'bca'],
  [{ move: 'b', to: -5 }, 'bacd', 'ba'],
  [{ swap: 'a', with: 'd' }, 'dbca', 'da'],
  [{ insert: { id: 'x', position: 3 }, at: 3 }, 'abcxd', 'xd'],
  [{ insert: { id: 'x' } }, 'abcdx', 'x'],
  [{ remove: 'b' }, 'acd', 'cd'],
])('%j gives %s and changes "%s"', (change, order, changed) => {
  const result = reorder(abcd, change);
  expect([ids(result.items), ids(result.changed)]).toEqual([order, changed]);
});

test('other keys, positions as text, counting from 1, and a new row with no id', () => {
  const rows = [
    { pk: 7, rank: '10' },
    { pk: 8, rank: '1' },
  ];
  const options = { itemId: 'pk', positionField: 'rank', firstPosition: 1 };
  expect(reorder(rows, undefined, options).changed).toEqual([{ pk: 7, rank: 2 }]);
  expect(reorder(rows, { remove: '8' }, options).items).toEqual([{ pk: 7, rank: 1 }]);
  expect(reorder(abcd, { insert: { title: 'New' } }).changed).toEqual([{ title: 'New', position: 4 }]);
});

test.each([
  [abcd, { remove: 'z' }, 'No item has the id "z"'],
  [abcd, { move: 'a', to: 1.5 }, '1.5 is no place'],
  [abcd, { move: 'a', to: 'left' }, '"left" is no place'],
  [abcd, { insert: { id: 'a' } }, 'Two items have the id "a"'],
  [abcd, { shuffle: true }, 'is no change'],
  [[{ id: 1 }, { id: '1' }], undefined, 'Two items have the id "1"'],
  [[{ position: 1 }], undefined, 'has no id'],
  [[{ id: 1, position: 'first' }], undefined, 'The position of item 1 is "first"'],
])('bad input %# is named', (items, change, message) => {
  expect(() => reorder(items, change)).toThrow(message);
});

const lists = fc
  .array(fc.option(fc.integer({ min: -2, max: 8 })), { minLength: 1, maxLength: 9 })
  .map((positions) => Object.freeze(positions.map((position, id) => Object.freeze({ id, position }))));
const index = fc.integer({ min: -2, max: 11 });
const cases = lists.chain((items) => {
  const id = fc.nat(items.length - 1);
  const change = fc.oneof(
    fc.constant(undefined),
    fc.record({ move: id, to: fc.oneof(index, fc.constantFrom('up', 'down', 'top', 'bottom')) }),
    fc.record({ swap: id, with: id }),
    fc.record({ insert: fc.constant({ id: 99 }), at: index }),
    fc.record({ remove: id }),
  );
  return fc.tuple(fc.constant(items), change);
});

test('positions end dense, no item is lost, and bystanders keep their order', () => {
  fc.assert(
    fc.property(cases, ([items, change = {}]) => {
      const result = reorder(items, Object.keys(change).length ? change : undefined).items;
      expect(result.map((item) => item.position)).toEqual([...result.keys()]);
      expect(result).toHaveLength(items.length + ('insert' in change) - ('remove' in change));
      const named = [change.move, change.swap, change.with, change.remove, 99];
      const others = (list) => list.map((item) => item.id).filter((id) => !named.includes(id));
      expect(others(result)).toEqual(
        others(items.toSorted((a, b) => (a.position ?? 99) - (b.position ?? 99))),
      );
      if (typeof change.to === 'number')
        expect(result[Math.min(Math.max(change.to, 0), items.length - 1)].id).toBe(change.move);
    }),
    seeded(1000),
  );
});

test('writing the changed rows is enough, none of them can be spared, and mending again changes nothing', () => {
  fc.assert(
    fc.property(cases, ([items, change]) => {
      const result = reorder(items, change);
      const table = new Map(items.map((item) => [item.id, item.position]));
      table.delete(change?.remove);
      for (const { id, position } of result.changed) {
        expect(table.get(id)).not.toBe(position);
        table.set(id, position);
      }
      expect(table).toEqual(new Map(result.items.map((item) => [item.id, item.position])));
      expect(reorder(result.items).changed).toEqual([]);
    }),
    seeded(1000),
  );
});
