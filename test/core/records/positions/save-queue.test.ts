import { HttpError, NetworkError, reorder } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionsFor } from '../../../../src/core/records/positions/reorder';
import { createSaveQueue } from '../../../../src/core/records/positions/save-queue';
import { seeded } from '../../../support/arbitraries';

const tick = () => new Promise(setImmediate);

/** A list and a table, with requests between them that end only when told how to. */
function setUp(isBatched) {
  const list = { shown: [0, 1, 2, 3, 4].map((id) => ({ id, position: id })), failures: 0 };
  const table = [0, 1, 2, 3, 4];
  const open = [];
  const send = (rows) =>
    new Promise((resolve, reject) =>
      open.push((fate) => {
        if (fate !== 'refused') for (const { id, position } of rows) table[id] = position;
        if (fate === 'saved') resolve();
        else reject(fate === 'refused' ? new HttpError(403) : new NetworkError('Lost'));
      }),
    );
  const target = {
    positions: positionsFor({}),
    ...(isBatched ? { saveAll: send } : { saveRow: (row) => send([row]) }),
  };
  const queue = createSaveQueue({
    onFailure: ({ items }) => Object.assign(list, { shown: items, failures: list.failures + 1 }),
    onIdle() {},
  });
  function move(change) {
    const from = list.shown;
    list.shown = reorder(from, change).items;
    queue.save(from, list.shown, target);
  }
  async function answer(fate) {
    open.shift()?.(fate);
    await tick();
    expect(open.length).toBeLessThan(2);
  }
  async function drain() {
    await tick();
    while (open.length) await answer('saved');
  }
  const agree = () => expect(list.shown.map(({ id }) => table[id])).toEqual([0, 1, 2, 3, 4]);
  return { list, move, answer, drain, agree };
}

const moves = fc.record({ move: fc.nat(4), to: fc.nat(4) });

test('whatever fails and whenever, requests never overlap, and the next good save leaves both sides alike', () =>
  fc.assert(
    fc.asyncProperty(
      fc.boolean(),
      fc.array(fc.oneof(moves, fc.constantFrom('saved', 'saved', 'refused', 'lost')), {
        maxLength: 25,
        size: 'max',
      }),
      async (isBatched, steps) => {
        const { list, move, answer, drain, agree } = setUp(isBatched);
        for (const step of steps) await (typeof step === 'string' ? answer(step) : move(step));
        await drain();
        if (list.failures) move({ move: list.shown[0].id, to: 'down' });
        await drain();
        agree();
      },
    ),
    seeded(300),
  ));

test.each(['refused', 'lost'])(
  'a row that is %s undoes those before it, and drops later moves',
  async (fate) => {
    const { list, move, answer, drain, agree } = setUp(false);
    move({ move: 0, to: 'bottom' });
    await answer('saved');
    move({ move: 3, to: 'top' });
    await answer(fate);
    expect(list.shown.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4]);
    await drain();
    agree();
  },
);
