import { compileSpec } from 'changelist/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fieldOptions } from '../../../../src/core/filter/builder/field-options';
import { nodesOf } from '../../../../src/core/filter/builder/group';
import { allActions } from '../../../../src/core/filter/builder/all-actions';
import { createFilterStore } from '../../../../src/core/filter/builder/store';
import { books, seeded, spec } from '../../../support/arbitraries';
import { nest, schema } from '../../../support/library';

function open(value, options = {}) {
  const store = createFilterStore(value, {
    schema,
    allowRegex: false,
    allowQuantifiers: true,
    allowRelativeDates: true,
    ...options,
  });
  const sent = [];
  store.onEdit((each) => sent.push(each));
  const nodes = () => nodesOf(store.getState().root);
  return { ...store, ...allActions(store.actions), sent, nodes, state: store.getState, root: nodes()[0].id };
}

/** What the user sees of a node. */
const looks = (node) =>
  node.kind === 'rule'
    ? [node.negated, node.path, node.part, node.operator, node.values]
    : [node.negated, node.combinator, node.over, node.children.map(looks)];

/** Has every node written afresh from what it shows. */
function touchAll(builder) {
  for (const node of builder.nodes()) {
    if (node.kind === 'group') builder.setCombinator(node.id, node.combinator);
    else if (node.operator !== 'in' || node.values.length) builder.setValues(node.id, node.values);
  }
}

afterEach(() => vi.useRealTimers());

test('any valid spec is unchanged until edited, also beside an unfinished rule', () => {
  fc.assert(
    fc.property(spec, (value) => {
      const builder = open(value);
      builder.remove(builder.addGroup(builder.root));
      for (const node of builder.nodes()) if (node.kind === 'group') builder.addRule(node.id);
      expect(builder.state().spec).toEqual(value);
      expect(builder.sent).toEqual([]);
    }),
    seeded(500),
  );
});

test('what the builder shows means what was loaded, and loads back as the same tree', () => {
  fc.assert(
    fc.property(spec, books, (value, rows) => {
      const builder = open(value);
      touchAll(builder);
      const { spec: written, root, unfinished } = builder.state();
      expect(unfinished).toEqual([]);
      expect(rows.map(compileSpec(written, { schema }))).toEqual(rows.map(compileSpec(value, { schema })));
      expect(looks(open(written).state().root)).toEqual(looks(root));
    }),
    seeded(1000),
  );
});

const [a, b, c, d] = [1, 2, 3, 4].map((id) => ['exact', 'id', id]);

test.each([
  [['range', 'pages', [0, 5]]],
  [['exact', 'lent', false]],
  [['exact', 'note', '']],
  [['contains', 'note', '']],
  [['exact', 'title', '00123']],
  [['in', 'title', ['Smith, J']]],
  [['not', ['and', a]]],
  [['and', b, ['not', ['or', a]]]],
  [['and', ['or', a, b], ['or', c, d]]],
])('%j is written back the same', (value) => {
  const builder = open(value);
  touchAll(builder);
  expect(builder.state().spec).toEqual(value);
});

test('a rule is reported until it is finished', () => {
  const builder = open([]);
  const id = builder.addRule(builder.root);
  expect(builder.state().unfinished).toEqual([{ id, reason: 'field', path: undefined }]);
  builder.setField(id, 'pages');
  builder.setOperator(id, 'range');
  builder.setValues(id, [0]);
  expect(builder.state().unfinished).toEqual([{ id, reason: 'value', path: 'pages' }]);
  builder.setValues(id, [0, 'x']);
  expect(builder.state().unfinished).toMatchObject([
    { reason: 'invalid', message: expect.stringContaining('"x"') },
  ]);
  builder.setValues(id, [0, 5]);
  expect(builder.sent).toEqual([['range', 'pages', [0, 5]]]);
});

test('a datetime is filtered by whole days unless the user says otherwise', () => {
  const builder = open([]);
  const id = builder.addRule(builder.root);
  builder.setField(id, 'added');
  builder.setOperator(id, 'range');
  builder.setValues(id, ['2024-04-01', '2024-04-24']);
  expect(compileSpec(builder.state().spec, { schema })({ added: '2024-04-24T23:59:59.9Z' })).toBe(true);
  builder.setPart(id, undefined);
  expect(builder.state().unfinished).toHaveLength(1);
});

test('values outlast a change of operator, and of field within a type', () => {
  const builder = open(['in', 'title', ['a', 'b']]);
  const { id } = builder.nodes()[1];
  builder.setOperator(id, 'exact', true);
  builder.setOperator(id, 'in');
  builder.setField(id, 'note');
  builder.setField(id, 'pages');
  expect(builder.sent).toEqual([
    ['not', ['exact', 'title', 'a']],
    ['in', 'title', ['a', 'b']],
    ['in', 'note', ['a', 'b']],
    [],
  ]);
});

test('a quantifier is applied once a rule in it is', () => {
  const builder = open([]);
  builder.setQuantifier(builder.addRule(builder.root), 'none', 'loans');
  const { id } = builder.nodes()[2];
  builder.setField(id, 'days');
  expect(builder.state()).toMatchObject({ spec: [], unfinished: [{ path: 'loans__days' }] });
  builder.setValues(id, [0]);
  expect(builder.sent).toEqual([['none', 'loans', ['exact', 'days', 0]]]);
});

test('a quantifier that applies is not dropped by a change beside its unfinished rule', () => {
  const builder = open(['any', 'loans', []]);
  const { id } = builder.nodes()[1];
  builder.addRule(id);
  builder.setCombinator(id, 'or');
  builder.setQuantifier(id, 'none');
  expect(builder.sent).toEqual([['none', 'loans', []]]);
});

test('a duplicate is edited apart from its original', () => {
  const builder = open(['and', ['or', a, b]]);
  builder.duplicate(builder.nodes()[1].id);
  builder.setValues(builder.nodes().at(-1).id, [3]);
  expect(builder.state().spec).toEqual(['and', ['or', a, b], ['or', a, c]]);
});

test('an edit past a limit is refused, and says so', () => {
  const value = nest(64, (inner) => ['and', inner], a);
  const builder = open(value);
  builder.setNegated(builder.nodes().at(-1).id, true);
  expect(builder.state()).toMatchObject({
    spec: value,
    refusal: { message: expect.stringContaining('64 levels') },
  });
});

test('only what the schema allows is offered', () => {
  const narrow = {
    name: { type: 'text', lookups: ['startswith'] },
    secret: { type: 'text', lookups: [] },
    at: { type: 'date', lookups: ['year'] },
  };
  const builder = open([], { schema: narrow });
  const id = builder.addRule(builder.root);
  builder.setField(id, 'name');
  expect(builder.nodes()[1].operators).toEqual([{ operator: 'startswith', negated: false }]);
  builder.setField(id, 'at');
  expect(builder.nodes()[1]).toMatchObject({ part: 'year', operator: 'exact' });
  expect(fieldOptions(narrow, '', false).map((option) => option.path)).toEqual(['name', 'at']);
});

test('field search reaches into relations, and ends in a schema that refers to itself', () => {
  const staff = { name: { type: 'text', label: 'Prénom' } };
  staff.manager = { type: 'relation', fields: staff };
  expect(fieldOptions(staff, 'prenom', false).map((option) => option.path)).toEqual([
    'name',
    'manager__name',
  ]);
  expect(fieldOptions(schema, 'reader.name', false).map((option) => option.path)).toEqual([
    'loans__reader__name',
  ]);
});

describe("the app's value", () => {
  const titled = (text) => ['exact', 'title', text];
  function typed(...texts) {
    const builder = open(titled('start'));
    for (const text of texts) builder.setValues(builder.nodes()[1].id, [text]);
    return builder;
  }

  test('coming back late does not undo later typing', () => {
    const builder = typed('a', 'ab', 'a', 'ac');
    for (const text of ['a', 'ab', 'a', 'ac']) {
      builder.receive(['and', titled(text)]);
      expect(builder.state().spec).toEqual(titled('ac'));
    }
  });

  test('going back to an earlier spec is followed', () => {
    vi.useFakeTimers();
    const builder = typed('a', 'ab', 'a');
    builder.receive(titled('a'));
    vi.advanceTimersByTime(3000);
    builder.receive(titled('ab'));
    expect(builder.state().spec).toEqual(titled('ab'));
  });

  test('is followed when it equals a spec that the user left long ago', () => {
    vi.useFakeTimers();
    const builder = typed(undefined, 'a');
    vi.advanceTimersByTime(11_000);
    builder.receive([]);
    expect(builder.state().spec).toEqual([]);
  });

  test('keeps node ids when it is new', () => {
    const builder = typed('a');
    const ids = builder.nodes().map((node) => node.id);
    builder.receive(titled('A'));
    expect(builder.nodes().map((node) => node.id)).toEqual(ids);
    expect(builder.nodes()[1].values).toEqual(['A']);
  });

  test('is not overwritten while invalid, and loads once the schema has its field', () => {
    const builder = open(titled('a'), { schema: {} });
    builder.addRule(builder.root);
    expect(builder.state().error.message).toContain('"title"');
    builder.configure({ schema, allowRegex: false });
    expect(builder.state()).toMatchObject({ error: undefined, spec: titled('a') });
    builder.configure({ schema: {}, allowRegex: false });
    expect(builder.state()).toMatchObject({ error: expect.any(Error), spec: titled('a') });
    expect(builder.sent).toEqual([]);
  });
});

describe('restructuring', () => {
  test('nodes move between groups and are wrapped, but never leave their relation or enter themselves', () => {
    const builder = open(['and', a, ['or', b, c], ['any', 'loans', d]]);
    const [, first, group, , , loans] = builder.nodes().map((node) => node.id);
    builder.move(first, group, 1);
    builder.move(loans, builder.root, 0);
    builder.wrap(first);
    expect(builder.state().spec).toEqual(['and', ['any', 'loans', d], ['or', b, ['and', a], c]]);
    expect(() => builder.move(first, loans, 0)).toThrow('same rows');
    expect(() => builder.move(group, group, 0)).toThrow('outside it');
  });

  test('undo takes back a run of typing at once, and redo brings it back', () => {
    const builder = open(a);
    const id = builder.addSpec(builder.root, ['exact', 'title', 'x']);
    for (const text of ['xy', 'xyz']) builder.setValues(id, [text]);
    builder.clear();
    const steps = ['undo', 'undo', 'undo', 'undo', 'redo'].map(
      (step) => (builder[step](), builder.state().spec),
    );
    const withTitle = (text) => ['and', a, ['exact', 'title', text]];
    expect(steps).toEqual([withTitle('xyz'), withTitle('x'), a, a, withTitle('x')]);
    builder.replace(id, b);
    expect(builder.state()).toMatchObject({ spec: ['and', a, b], canRedo: false });
  });

  test('"has all of" asks about each value apart, and loads back as one rule', () => {
    const builder = open(['in', 'tags', ['a', 'b']]);
    builder.setOperator(builder.nodes()[1].id, 'hasall');
    const { spec } = builder.state();
    expect([['a', 'b'], ['a']].map((tags) => compileSpec(spec, { schema })({ tags }))).toEqual([true, false]);
    expect(open(spec).nodes()[1]).toMatchObject({ path: 'tags', operator: 'hasall', values: ['a', 'b'] });
    expect(open(['in', 'tags', []], { allowQuantifiers: false }).nodes()[1].operators).not.toContainEqual({
      operator: 'hasall',
      negated: false,
    });
  });

  test('a rule whose field has gone is marked, holds back every edit, and can be pointed at another', () => {
    const builder = open(['and', a, ['not', ['gt', 'length', 5]]]);
    const [, first, gone] = builder.nodes().map((node) => node.id);
    expect(builder.state().unfinished).toMatchObject([
      { id: gone, message: expect.stringContaining('"length"') },
    ]);
    builder.setValues(first, [2]);
    expect(builder.sent).toEqual([]);
    builder.setField(gone, 'pages');
    expect(builder.sent).toEqual([['and', b, ['not', ['gt', 'pages', 5]]]]);
  });
});
