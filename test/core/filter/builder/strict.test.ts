import { createStrict } from '../../../../src/core/filter/builder/strict';
import { simplify } from 'changelist/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { nodesOf } from '../../../../src/core/filter/builder/group';
import { seeded } from '../../../support/arbitraries';
import { storeOf } from '../../../support/builder-store';

/** A strict store and its app, which `decide`s at once, or with `isLate` at each `answer()`. */
function open(first, decide, isLate = false) {
  const store = storeOf(first);
  const app = { value: first, sent: [], waiting: [], focus: undefined };
  const follow = () => store.follow(app.value, app.focus, createStrict);
  function answer() {
    if (app.waiting.length) app.value = decide(app.value, app.waiting.shift());
    follow();
  }
  store.onEdit((spec) => [app.sent, app.waiting].forEach((list) => list.push(spec)));
  follow();
  return Object.assign(app, {
    answer,
    follow,
    state: store.getState,
    rules: () => nodesOf(store.getState().root).filter((node) => node.kind === 'rule'),
    edit(change, focus = 'control') {
      app.focus = focus;
      const result = change(store.actions, store.getState().root.id);
      if (isLate) follow();
      else answer();
      return result;
    },
    type: (id, ...values) => values.forEach((value) => app.edit((to) => to.setValues(id, [value]), 'text')),
    leave() {
      app.focus = undefined;
      follow();
    },
  });
}

const pages = (count) => ['gte', 'pages', count];
const title = ['exact', 'title', 'a'];
const mapPages = (spec, change) =>
  spec[1] === 'pages'
    ? change(spec)
    : spec.map((part) => (Array.isArray(part) ? mapPages(part, change) : part));
const clamp = (_, spec) => mapPages(spec, ([lookup, path, count]) => [lookup, path, Math.max(100, count)]);
const refuseFew = (old, spec) => (JSON.stringify(clamp(old, spec)) === JSON.stringify(spec) ? spec : old);

afterEach(() => vi.useRealTimers());

test('a value that is not held is unfinished, and is never in the spec', () => {
  const app = open(pages(500), clamp);
  const [{ id }] = app.rules();
  app.type(id, 1);
  expect(app.state().spec).toEqual(pages(100));
  expect(app.state().unfinished).toEqual([{ id, path: 'pages', reason: 'value', isProposed: true }]);
  app.leave();
  expect(app.rules()).toMatchObject([{ id, values: [100], problem: undefined }]);
  expect(app.sent).toEqual([pages(1)]);
});

test('the rule being typed keeps its id where the app adds a rule before it', () => {
  const app = open(pages(500), (old, spec) =>
    spec[0] === 'and' ? clamp(old, spec) : ['and', title, clamp(old, spec)],
  );
  const [{ id }] = app.rules();
  app.type(id, 2, 25);
  expect(app.rules()).toMatchObject([{ path: 'title' }, { id, values: [25] }]);
  app.type(id, 250);
  expect(app.value).toEqual(['and', title, pages(250)]);
  expect(app.state().unfinished).toEqual([]);
});

test('typing adds no rule where the app flattens groups as it clamps', () => {
  const app = open(['and', title, ['and', pages(500)]], (old, spec) => simplify(clamp(old, spec)));
  app.type(app.rules()[1].id, 2, 25, 250);
  expect(app.value).toEqual(['and', title, pages(250)]);
  expect(app.rules()).toHaveLength(2);
});

test('a refused edit is no step of undo, and keeps redo', () => {
  const app = open(pages(500), refuseFew);
  const [{ id }] = app.rules();
  app.edit((to) => to.setOperator(id, 'lte'));
  app.edit((to) => to.undo());
  app.type(id, 5);
  app.leave();
  expect(app.state()).toMatchObject({ spec: pages(500), canUndo: false, canRedo: true });
});

test('undo passes over refused text, however long the user paused on it', () => {
  vi.useFakeTimers();
  const app = open(pages(500), refuseFew);
  const [{ id }] = app.rules();
  app.type(id, 2);
  vi.advanceTimersByTime(5000);
  app.type(id, 25, 250);
  app.edit((to) => to.undo());
  expect(app.state()).toMatchObject({ spec: pages(500), canUndo: false });
});

test('a rule that the app will not do without can still become a range', () => {
  const app = open(pages(500), (old, spec) => (spec.length ? spec : old));
  const [{ id }] = app.rules();
  app.edit((to) => to.setOperator(id, 'range'));
  expect(app.state()).toMatchObject({ spec: pages(500), unfinished: [{ id }] });
  app.edit((to) => to.setValues(id, [500, 600]), 'text');
  expect(app.value).toEqual(['range', 'pages', [500, 600]]);
});

test("unfinished rules outlast the app's own change, also in a group that it drops", () => {
  const app = open(['and', title, ['or', pages(500)]], clamp);
  const ids = [app.state().root, app.state().root.children[1]].map(({ id }) =>
    app.edit((to) => to.addRule(id)),
  );
  app.value = ['exact', 'id', 1];
  app.follow();
  expect(app.state().root.spec).toEqual(app.value);
  expect(app.state().unfinished.map(({ id }) => id)).toEqual(ids.toReversed());
  expect(app.sent).toEqual([]);
});

test('earlier keystrokes that come back late do not overwrite later ones', () => {
  const app = open(pages(500), (_, spec) => spec, true);
  const [{ id }] = app.rules();
  app.type(id, 50, 500);
  app.answer();
  expect(app.rules()).toMatchObject([{ values: [500], problem: { isProposed: true } }]);
  app.answer();
  expect(app.rules()).toMatchObject([{ values: [500], problem: undefined }]);
});

test('edits that come back late are each a step of undo', () => {
  const app = open(pages(500), (_, spec) => spec, true);
  const [{ id }] = app.rules();
  app.type(id, 600);
  app.answer();
  app.edit((to) => to.setOperator(id, 'lte'));
  app.answer();
  const undone = [1, 2].map(() => {
    app.edit((to) => to.undo());
    app.answer();
    return app.state().spec;
  });
  expect(undone).toEqual([pages(600), pages(500)]);
});

test('an invalid value is mended rule by rule', () => {
  const app = open(['and', ['exact', 'gone', 1], ['exact', 'lost', 1], title], (_, spec) => spec);
  for (const { id } of app.rules().slice(0, 2)) app.edit((to) => to.remove(id));
  expect(app.sent).toEqual([title]);
});

test('whatever the user and the app do, the applied rules are those that the app holds', () => {
  const STEPS = {
    type: (app, { id }, n) => id && app.type(id, n * 30),
    empty: (app, { id }) => id && app.type(id, undefined),
    negate: (app, { id, negated }) => id && app.edit((to) => to.setNegated(id, !negated)),
    remove: (app, { id }) => id && app.edit((to) => to.remove(id)),
    wrap: (app, { id }) => id && app.edit((to) => to.wrap(id)),
    add: (app) => app.edit((to, root) => to.addRule(root, 'pages')),
    undo: (app) => app.edit((to) => to.undo()),
    redo: (app) => app.edit((to) => to.redo()),
    leave: (app) => app.leave(),
    answer: (app) => app.answer(),
    set(app, _, n) {
      app.value = ['or', pages(100 + n), title];
      app.follow();
    },
  };
  const decisions = [
    clamp,
    refuseFew,
    (old) => old,
    (_, spec) => spec,
    (old, spec) => simplify(clamp(old, spec)),
  ];
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(9), fc.nat(9));
  // Written afresh from what each node shows, since a group keeps the spec that it was loaded from.
  function shown(node) {
    if (node.kind === 'rule') {
      const rule = node.problem ? [] : [node.operator, node.path, node.values[0]];
      return node.negated ? ['not', rule] : rule;
    }
    const group = [node.combinator, [], ...node.children.map(shown)];
    return node.negated ? ['not', group] : group;
  }
  fc.assert(
    fc.property(
      fc.constantFrom(...decisions),
      fc.boolean(),
      fc.array(step, { minLength: 15 }),
      (decide, isLate, steps) => {
        const app = open(['and', pages(500), title], decide, isLate);
        for (const [name, which, n] of steps) {
          const own = app.rules().filter(({ path }) => path === 'pages');
          STEPS[name](app, own[which % own.length] ?? {}, n);
          const { root, spec, standing } = app.state();
          expect(spec).toEqual(app.value);
          const ids = nodesOf(root).map(({ id }) => id);
          expect(new Set(ids).size).toBe(ids.length);
          if (standing !== 'draft') expect(simplify(shown(root))).toEqual(simplify(app.value));
          for (const rule of app.rules().filter(({ problem }) => !problem))
            expect(JSON.stringify(app.value)).toContain(
              JSON.stringify([rule.operator, rule.path, rule.values[0]]),
            );
        }
      },
    ),
    seeded(300),
  );
});
