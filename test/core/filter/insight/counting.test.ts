import { afterEach, expect, test, vi } from 'vitest';
import { createCounter } from '../../../../src/core/filter/insight/counter';
import { nodeSpecs, removals, specWithChoice } from '../../../../src/core/filter/insight/questions';
import { storeOf } from '../../../support/builder-store';

afterEach(() => vi.useRealTimers());

const rootOf = (spec) => storeOf(spec).getState().root;
const long = ['gt', 'pages', 5];

test('inside any quantifier, a node counts the rows that have a related row which matches', () => {
  const fined = ['all', 'fines', ['gt', 'cents', 0]];
  const filter = ['not', ['none', 'loans', fined]];
  expect([...nodeSpecs(rootOf(filter)).values()]).toEqual([
    filter,
    filter,
    ['any', 'loans', fined],
    ['any', 'loans', ['any', 'fines', ['gt', 'cents', 0]]],
  ]);
});

test('a group under a not is counted with its rules untied', () => {
  const both = ['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']];
  const root = rootOf(['not', ['or', both, long]]);
  expect(nodeSpecs(root).get(root.children[0].id)).toEqual(['not', ['not', both]]);
});

test('a rule that does not fit the schema is not counted, nor are the groups around it', () => {
  const root = rootOf(['and', long, ['exact', 'gone', 1]]);
  expect([...nodeSpecs(root).values()]).toEqual([long]);
  expect(specWithChoice(root, root.children[0], 7)).toBeUndefined();
});

const has = (slug) => ['any', 'tags', ['exact', 'pk', slug]];

// prettier-ignore
test.each([
  [['exact', 'format', 'hb'], 'pb', 0, ['exact', 'format', 'pb']],
  [['in', 'format', ['hb']], 'pb', 0, ['in', 'format', ['pb']]],
  [['not', ['in', 'format', ['hb']]], 'pb', 0, ['not', ['in', 'format', ['hb', 'pb']]]],
  [['and', has('a')], 'b', 0, ['and', has('a'), has('b')]],
  [['and', has('a')], 'a', 0, ['and', has('a')]],
  [['range', 'printed__month', [2, 3]], 9, 1, ['range', 'printed__month', [2, 9]]],
])('%j with the choice %j', (rule, value, index, chosen) => {
  const root = rootOf(['and', long, rule]);
  expect(specWithChoice(root, root.children[1], value, index)).toEqual(['and', long, chosen]);
});

test('a removal is counted as the spec that removing gives', () => {
  const filter = ['and', long, ['any', 'loans', ['gt', 'days', 1]], ['not', ['or', long, has('a')]]];
  const tried = [...removals(rootOf(filter), 'rule'), ...removals(rootOf(filter), 'group')];
  expect(tried).toHaveLength(7);
  for (const { node, spec } of tried) {
    const store = storeOf(filter);
    store.actions.remove(node.id);
    expect(store.getState().spec).toEqual(spec);
  }
});

function setUp(concurrency = 2) {
  vi.useFakeTimers();
  const calls = [];
  const count = (spec, { signal }) =>
    new Promise((resolve, reject) => calls.push({ spec, signal, resolve, reject }));
  const counter = createCounter(count, { debounce: 100, concurrency });
  function want(n) {
    const watched = counter.watch([JSON.stringify(['gt', 'pages', n])]);
    return { stop: watched.subscribe(() => {}), read: () => watched.read()[0] };
  }
  return {
    counter,
    calls,
    want,
    asked: () => calls.map(({ spec }) => spec[2]),
    wait: vi.advanceTimersByTimeAsync,
  };
}

test('a spec is asked for once, after it has stayed, and is then remembered', async () => {
  const { calls, want, asked, wait } = setUp();
  const passing = want(1);
  await wait(99);
  passing.stop();
  const both = [want(12), want(12)];
  await wait(100);
  calls[0].resolve(7);
  await wait(0);
  for (const each of both) each.stop();
  await wait(0);
  expect(want(12).read()).toEqual({ status: 'ready', value: 7 });
  await wait(500);
  expect(asked()).toEqual([12]);
});

test('calls are bounded, and the late answer to an aborted one is dropped', async () => {
  const { calls, want, asked, wait } = setUp();
  const [first, , third] = [1, 2, 3, 4].map(want);
  await wait(100);
  first.stop();
  third.stop();
  await wait(0);
  expect(asked()).toEqual([1, 2]);
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  calls[0].resolve(5);
  await wait(0);
  expect(asked()).toEqual([1, 2, 4]);
  expect(first.read()).toEqual({ status: 'counting' });
});

test.each([
  ['reject', new Error('Down'), 'Down'],
  ['reject', 'Down', '"Down"'],
  ['resolve', '12', 'count gave "12". It must give a whole number, 0 or more.'],
  ['resolve', undefined, 'count gave undefined. It must give a whole number, 0 or more.'],
])('a count that ends by %s(%s) fails, and can be tried again', async (end, value, message) => {
  const { counter, calls, want, wait } = setUp();
  const { read } = want(1);
  await wait(100);
  calls[0][end](value);
  await wait(0);
  expect([read().status, counter.failure.read().message]).toEqual(['failed', message]);
  counter.retry();
  calls[1].resolve(0);
  await wait(0);
  expect([read().value, counter.failure.read()]).toEqual([0, undefined]);
});

test('a concurrency that would count nothing is refused', () => {
  expect(() => setUp(0)).toThrow('concurrency is 0');
});
