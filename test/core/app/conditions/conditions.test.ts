import { ConditionError, createConditions, evaluateCondition, parseCondition } from 'changelist/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fingerprint } from '../../../../src/core/app/conditions/fingerprint';
import { seeded } from '../../../support/arbitraries';

const { and, or, not, eq, can } = createConditions();

test.each([
  [
    'or "forum.moderate" post.forum ( and not post.locked eq post.author user )',
    or(can('forum.moderate', 'post.forum'), and(not('post.locked'), eq('post.author', 'user'))),
  ],
  ['and(or a b)(not(c))d', and(or('a', 'b'), not('c'), 'd')],
  ['and a or b c', and('a', or('b', 'c'))],
  ['and not or a b', and(not(or('a', 'b')))],
  ["\n'post.add'\tNone ", can('post.add', null)],
  [String.raw`eq "a (\"b\") \\" 'or'`, eq({ value: 'a ("b") \\' }, { value: 'or' })],
  ['or eq a -1.5 eq a False eq a ""', or(...[-1.5, false, ''].map((value) => eq('a', { value })))],
  ['and order notes.0.größe', and('order', 'notes.0.größe')],
])('%s', (text, condition) => expect(parseCondition(text)).toEqual(condition));

test.each([
  ['', 0, 'Expected a condition, but found the end'],
  ['(and a b', 8, 'close the bracket at 0'],
  ['a)', 1, 'Expected the end'],
  ['(or)', 3, 'found ")"'],
  ['a and b', 2, 'An operator comes first'],
  ['eq a', 4, 'for "eq"'],
  ['eq a None', 5, 'found "None"'],
  ['eq a 9007199254740993', 5, 'quotes around'],
  ['or "p" (a)', 7, 'a path or None after "p"'],
  ['"" a', 0, "a permission's name"],
  ['not "p a', 4, 'never closed'],
  ['not a..b', 4, 'found "a..b"'],
  ['a.b()', 3, 'found "("'],
  ['('.repeat(100_000), 64, 'at most 64 levels'],
])('syntax error %#', (text, position, message) => {
  expect(() => parseCondition(text)).toThrow(ConditionError);
  expect(() => parseCondition(text)).toThrow(
    expect.objectContaining({ position, message: expect.stringContaining(message) }),
  );
});

test.each(
  [[], ['and'], ['nor', 'a'], ['not', 'a', 'b'], ['eq', 'a'], ['not', null], ['not', 'eq a b']].map(
    (each) => [each],
  ),
)('%j is refused', (condition) =>
  expect(() => evaluateCondition(condition, {})).toThrow('is not a condition'),
);

test("truth is Python's", () => {
  const truth = (values) => values.map((a) => evaluateCondition('a', { a }));
  const no = [undefined, null, false, 0, -0, 0n, '', [], {}, Object.create(null), new Set(), new Map()];
  const yes = [true, -1, 1n, NaN, '0', ' ', [0], { a: null }, new Set([0]), new Date(0), new (class {})()];
  expect(truth(no)).toEqual(no.map(() => false));
  expect(truth(yes)).toEqual(yes.map(() => true));
});

const anonymous = { id: null };
const keyless = { name: 'a' };

test.each([
  [{ id: 1, name: 'old' }, { id: 1 }, true],
  [{ id: 1 }, { id: 2 }, false],
  [{ id: 0 }, { pk: 0, id: 5 }, true],
  [7, { id: 7 }, true],
  ['7', { id: 7n }, true],
  ['7', 7, false],
  [7n, 7, true],
  [true, { id: 'true' }, false],
  [undefined, undefined, false],
  [null, null, false],
  [null, anonymous, false],
  [anonymous, anonymous, false],
  [{ id: '' }, '', false],
  [{}, {}, false],
  [keyless, keyless, true],
  ['', '', true],
  [new Date(5), new Date(5), true],
  [[{ id: 1 }, 2], [1, 2], true],
  [[1], [1, 2], false],
])('eq %o %o is %s', (a, b, expected) => {
  expect(['eq a b', 'eq b a'].map((text) => evaluateCondition(text, { a, b }))).toEqual([expected, expected]);
});

test('pk names the key', () => {
  const context = { a: { id: 1, uuid: 'x' }, b: { id: 1, uuid: 'y' }, c: 'x' };
  expect(['eq a b', 'eq a c'].map((text) => evaluateCondition(text, context, { pk: 'uuid' }))).toEqual([
    false,
    true,
  ]);
});

test("paths read the app's own data, and call no function", () => {
  const remove = vi.fn(() => true);
  class Post {
    get locked() {
      return true;
    }
  }
  const context = {
    post: new Post(),
    row: { remove, constructor: 'Ferrari' },
    list: [1],
    set: new Set([1]),
    text: 'a',
  };
  const paths =
    `constructor __proto__ post.constructor.name post.__proto__ post.toString row.remove row.remove.name
    list.map set.size text.length nothing.at.all post.locked row.constructor list.0 list.length`.split(/\s+/);
  expect(paths.filter((path) => evaluateCondition(path, context))).toEqual([
    'post.locked',
    'row.constructor',
    'list.0',
    'list.length',
  ]);
  expect(remove).not.toHaveBeenCalled();
});

test('permissions are asked from the left, as far as is needed, and never of a missing object', () => {
  const can = vi.fn((permission) => permission === 'yes');
  expect(
    evaluateCondition('or "yes" gone (and "no" None "a" None) "yes" row "b" None', { row: 0 }, { can }),
  ).toBe(true);
  expect(can.mock.calls).toEqual([
    ['no', null],
    ['yes', 0],
  ]);
});

test('only a boolean is an answer', () => {
  const ask = (answer) => () => evaluateCondition('"p" None', {}, { can: () => answer });
  expect(ask({ allowed: false })).toThrow('Give true or false');
  expect(ask(Promise.resolve(false))).toThrow('a promise');
  expect(() => evaluateCondition('"p" None', {})).toThrow('Nothing answers');
});

test('a result that is given while a permission is unknown is right for either answer', () => {
  const leaf = fc.constantFrom(
    { text: 'yes', truth: () => true },
    { text: 'no', truth: () => false },
    { text: '"p" None', truth: (answer) => answer },
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      leaf,
      tie('tree').map(({ text, truth }) => ({ text: `not ${text}`, truth: (answer) => !truth(answer) })),
      fc.tuple(fc.boolean(), fc.array(tie('tree'), { minLength: 1, maxLength: 3 })).map(([all, parts]) => ({
        text: `(${all ? 'and' : 'or'} ${parts.map((part) => part.text).join(' ')})`,
        truth: (answer) => parts[all ? 'every' : 'some']((part) => part.truth(answer)),
      })),
    ),
  }));
  fc.assert(
    fc.property(tree, ({ text, truth }) => {
      const given = (answer) => evaluateCondition(text, { yes: true }, { can: () => answer });
      expect([given(true), given(false)]).toEqual([truth(true), truth(false)]);
      if (given(undefined) !== undefined)
        expect([truth(true), truth(false)]).toEqual([given(undefined), given(undefined)]);
    }),
    seeded(1000),
  );
});

test('objects share a fingerprint only where they hold the same', () => {
  class Row {
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }
  class Forum extends Row {}
  function make() {
    const cycle = { id: 1n };
    cycle.self = cycle;
    return [
      1,
      '1',
      { id: 1 },
      { id: 1, locked: true },
      cycle,
      new Row(1),
      new Row(2),
      new Forum(1),
      new Set([1]),
      new Set([2]),
    ];
  }
  const prints = (objects) => objects.map((each) => fingerprint(each));
  expect(prints(make())).toEqual(prints(make()));
  expect(new Set(prints([...make(), new Row(), new Row()])).size).toBe(12);
});
