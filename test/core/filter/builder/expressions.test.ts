import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { destinationsIn } from '../../../../src/core/filter/builder/destinations';
import { expressionActions } from '../../../../src/core/filter/builder/expression-actions';
import { counterpartsOf, measuresOf } from '../../../../src/core/filter/builder/expression-options';
import { nodesOf } from '../../../../src/core/filter/builder/group';
import { rulesAt } from '../../../../src/core/filter/builder/locate';
import { nodeSpecs } from '../../../../src/core/filter/insight/questions';
import { meaningOf } from '../../../../src/core/filter/query-text/meaning';
import { fullPathOf } from '../../../../src/core/spec/schema/path';
import { expressionSpec, seeded } from '../../../support/arbitraries';
import { storeOf } from '../../../support/builder-store';
import { schema } from '../../../support/library';

function open(spec, options) {
  const store = storeOf(spec, { allowExpressions: true, ...options });
  const state = () => store.getState();
  const rules = () => nodesOf(state().root).filter((node) => node.kind === 'rule');
  return {
    ...store.actions,
    ...expressionActions(store.actions),
    store,
    state,
    rules,
    spec: () => state().spec,
    rootId: state().root.id,
  };
}

const days = ['gte', 'days', 4];
const counted = ['gte', ['count', 'loans', days], 3];

test('any spec means the same once each of its rules is written afresh', () => {
  const options = { schema, allowExpressions: true };
  fc.assert(
    fc.property(expressionSpec, (spec) => {
      const builder = open(spec);
      expect(builder.spec()).toEqual(spec);
      for (const { id, values } of builder.rules()) if (values.length) builder.setValues(id, values);
      for (const { id, other } of builder.rules()) if (other) builder.setOther(id, other);
      expect(builder.state().unfinished).toEqual([]);
      expect(meaningOf(builder.spec(), options)).toBe(meaningOf(spec, options));
    }),
    seeded(300),
  );
});

describe('another field', () => {
  test.each([
    [
      ['gt', 'added__date', '2024-01-01'],
      ['printed', 'author__born'],
    ],
    [
      ['gt', 'printed', '2024-01-01'],
      ['added__date', 'author__born'],
    ],
    [
      ['gt', 'printed__month', 1],
      ['id', 'pages', 'price', 'weight', 'added__month', 'author__id', 'author__born__month'],
    ],
    [
      ['exact', 'title', 'a'],
      ['note', 'format', 'author__name'],
    ],
    [['exact', 'author', 1], []],
  ])('%j is offered %j', (spec, paths) => {
    expect(counterpartsOf(open(spec).rules()[0]).map(fullPathOf)).toEqual(paths);
  });

  test('is not applied until it is chosen, and the value comes back', () => {
    const builder = open(['gt', 'pages', 5]);
    const [{ id }] = builder.rules();
    builder.setOther(id, { path: undefined });
    expect([builder.spec(), builder.state().unfinished.length]).toEqual([[], 1]);
    builder.setOther(id, { path: 'price' });
    expect(builder.spec()).toEqual(['gt', 'pages', { field: 'price' }]);
    builder.setOther(id, undefined);
    expect(builder.spec()).toEqual(['gt', 'pages', 5]);
  });

  test('follows a change of date part, and goes where it no longer fits', () => {
    const builder = open(['gt', 'added__date', { field: 'printed' }]);
    const [{ id }] = builder.rules();
    builder.setPart(id, 'year');
    expect(builder.spec()).toEqual(['gt', 'added__year', { field: 'printed__year' }]);
    builder.setField(id, 'title');
    expect(builder.rules()[0]).toMatchObject({ other: undefined, problem: { reason: 'value' } });
  });
});

describe('a count or a total', () => {
  test('is offered of numbers and dates, and not of keys', () => {
    const of = (name) =>
      measuresOf([{ name: 'loans', field: schema.loans }], name).map((each) => fullPathOf(each.of));
    expect([of('sum'), of('max')]).toEqual([['days'], ['days', 'reader__born']]);
  });

  test('keeps its where on the same relation, and can lose it', () => {
    const builder = open(counted);
    const [{ id, where }] = builder.rules();
    builder.setAggregate(id, 'sum', 'loans', 'days');
    expect(builder.spec()).toEqual(['gte', ['sum', 'loans', days, 'days'], 3]);
    expect(builder.remove(where.id)).toBe(id);
    expect(builder.spec()).toEqual(['gte', ['sum', 'loans', [], 'days'], 3]);
    builder.undo();
    builder.setAggregate(id, 'count', 'tags');
    expect(builder.spec()).toEqual(['gte', ['count', 'tags', []], 3]);
  });

  test('is duplicated with a where of its own', () => {
    const builder = open(counted);
    builder.duplicate(builder.rules()[0].id);
    builder.setValues(builder.rules()[3].id, [9]);
    expect(builder.spec()).toEqual(['and', counted, ['gte', ['count', 'loans', ['gte', 'days', 9]], 3]]);
  });

  test('with a rule in its where that has left the schema, holds back every edit', () => {
    const builder = open(['gte', ['count', 'loans', ['gt', 'gone', 1]], 3]);
    const sent = [];
    builder.store.onEdit((spec) => sent.push(spec));
    const [outer, inner] = builder.rules();
    builder.setValues(outer.id, [2]);
    expect(sent).toEqual([]);
    builder.setField(inner.id, 'days');
    expect(sent).toEqual([['gte', ['count', 'loans', ['gt', 'days', 1]], 2]]);
  });

  test('is marked, and kept, where expressions are off', () => {
    const builder = open(counted, { allowExpressions: false });
    expect(builder.state()).toMatchObject({ spec: counted, error: { code: 'expressions_off' } });
  });

  test('has its inner rules counted, and found by a server’s error', () => {
    const builder = open(counted);
    const { id } = builder.rules()[1];
    expect(nodeSpecs(builder.state().root).get(id)).toEqual(['any', 'loans', days]);
    expect(rulesAt(builder.state().root, counted, [1, 2])).toEqual([id]);
  });
});

test('a rule cannot be moved from one quantifier or where into another', () => {
  const builder = open([
    'and',
    ['any', 'loans', days],
    ['none', 'loans', days],
    ['any', 'loans', days],
    counted,
  ]);
  const { root } = builder.state();
  const [any, none, secondAny, { where }] = root.children;
  const [rule] = any.children;
  for (const group of [none, secondAny, where, root])
    expect(() => builder.move(rule.id, group.id, 0)).toThrow('same quantifier');
  expect(destinationsIn(root, rule).map(({ group }) => group)).toEqual([any]);
  expect(destinationsIn(root, where.children[0]).map(({ group }) => group)).toEqual([where]);
});
