import { compileSpec, tally } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastOf } from '../../../../src/core/base/data/least-of';
import { nodesOf } from '../../../../src/core/filter/builder/group';
import { checkInScope, loadTree } from '../../../../src/core/filter/builder/load';
import { placeRule, quickRules } from '../../../../src/core/filter/builder/quick-rules';
import { specWithChoice } from '../../../../src/core/filter/insight/questions';
import { valueAtCaret } from '../../../../src/core/filter/query-text/complete';
import { parseQuery, scopeOf } from '../../../../src/core/filter/query-text/parse';
import { lenientSource } from '../../../../src/core/server/values/lenient-source';
import { basisOf, choiceCounts } from '../../../../src/core/server/values/choice-counts';
import { rankRules } from '../../../../src/core/server/values/rank-rules';
import { ruleSearch, searchedFields } from '../../../../src/core/server/values/rule-search';
import { valueSearch } from '../../../../src/core/server/values/value-search';
import { resolvePath, rootOf } from '../../../../src/core/spec/schema/path';
import { sourceOf } from '../../../support/row-set';

const WORDS = ['abc', 'abc d', 'x abc', 'y'];
const named = { id: { type: 'integer' }, name: { type: 'text' } };
const schema = {
  title: { type: 'text', nullable: true },
  kind: { type: 'text', nullable: true, choices: WORDS.map((value) => ({ value, label: value })) },
  owner: { type: 'relation', nullable: true, fields: named },
  tags: { type: 'relation', many: true, fields: named },
};
const options = { schema };

const word = fc.constantFrom(...WORDS);
const related = word.map((name) => ({ id: WORDS.indexOf(name), name }));
const rows = fc.sample(
  fc.record({
    title: fc.option(word),
    kind: fc.option(word),
    owner: fc.option(related),
    tags: fc.array(related, { maxLength: 3 }),
  }),
  { numRuns: 80, seed: 1 },
);
const path = fc.constantFrom('title', 'kind', 'owner__name', 'tags__name');
const rule = fc.oneof(
  fc.tuple(fc.constant('exact'), path, word),
  fc.tuple(fc.constant('in'), path, fc.uniqueArray(word, { minLength: 1 })),
  word.map((name) => ['any', 'tags', ['exact', 'name', name]]),
  fc.constant(['and', ['any', 'tags', ['exact', 'name', 'abc']], ['any', 'tags', ['exact', 'name', 'y']]]),
);
const { spec } = fc.letrec((tie) => ({
  spec: fc.oneof(
    { maxDepth: 3 },
    rule,
    tie('spec').map((each) => ['not', each]),
    fc
      .tuple(fc.constantFrom('and', 'and', 'or'), fc.array(tie('spec'), { minLength: 1, maxLength: 3 }))
      .map(([how, specs]) => [how, ...specs]),
  ),
}));

function treeOf(filter, given = schema) {
  const scope = scopeOf({ schema: given });
  let id = 0;
  return loadTree(checkInScope(filter, scope), scope, () => String(id++));
}
const countOf = (filter) => rows.filter(compileSpec(filter, options)).length;
const put = ({ asks, read }, source = sourceOf(rows, options)) => read(asks.map(source.answerNow));

test('wherever one tally counts the choices, it gives what counting each would', () => {
  const seen = new Set();
  fc.assert(
    fc.property(spec, (filter) => {
      const root = treeOf(filter);
      for (const node of nodesOf(root)) {
        const basis = node.kind === 'rule' && basisOf(root, node);
        if (!basis) continue;
        seen.add(`${node.negated ? 'not ' : ''}${node.operator}`);
        expect(WORDS.map(put(choiceCounts(node.target, basis)))).toEqual(
          WORDS.map((value) => countOf(specWithChoice(root, node, value))),
        );
      }
    }),
    { seed: 2, numRuns: 150 },
  );
  expect([...seen].sort()).toEqual(['exact', 'hasall', 'in', 'not exact', 'not in']);
});

function search(root, text, source = sourceOf(rows, options)) {
  const quick = quickRules(text, root.scope, 'en');
  const plan = ruleSearch(root, searchedFields(root.scope, source), { text, ...quick }, source);
  const found = put(plan, source);
  return { ...found, asks: plan.asks, ranked: rankRules(text, quick, found, root.scope, 'en') };
}

test('a count in "Add filter" is what the list shows once the rule is added', () => {
  let joins = 0;
  fc.assert(
    fc.property(spec, (filter) => {
      const root = treeOf(filter);
      for (const [json, count] of search(root, 'abc').counts) {
        const placed = placeRule(root, JSON.parse(json));
        joins += Number(Boolean(placed.id));
        const specs = root.children.map(({ id, spec }) => (id === placed.id ? placed.spec : spec));
        const after = [root.combinator, ...specs, placed.id ? [] : placed.spec];
        expect(count, json).toBe(countOf(root.negated ? ['not', after] : after));
      }
    }),
    { seed: 3, numRuns: 80 },
  );
  expect(joins).toBeGreaterThan(20);
});

const tagged = (name) => ['any', 'tags', ['exact', 'name', name]];

test.each([
  [['exact', 'tags__name', 'abc'], ['and', tagged('abc'), tagged('y')], true],
  [['in', 'tags__name', ['abc', 'abc d']], ['and', tagged('y')], false],
  [['in', 'tags', [0, 1]], ['and', tagged('y')], false],
  [['and', ['exact', 'tags__name', 'abc'], ['lt', 'tags__id', 2]], ['and', tagged('y')], false],
])('a second tag beside %j gets a related row of its own, and is counted', (filter, spec, replaces) => {
  const root = treeOf(filter);
  const rule = ['exact', 'tags__name', 'y'];
  expect(placeRule(root, rule)).toEqual({ id: replaces ? root.children[0].id : undefined, spec });
  const both = countOf(['and', filter, tagged('y')]);
  expect(both).toBeGreaterThan(0);
  expect(search(root, 'y').counts.get(JSON.stringify(rule))).toBe(both);
});

test('a third tag joins "has all of"', () => {
  const root = treeOf(['and', ['and', tagged('abc'), tagged('y')]]);
  expect(placeRule(root, ['exact', 'tags__name', 'x abc'])).toEqual({
    id: root.children[0].id,
    spec: ['and', tagged('abc'), tagged('y'), tagged('x abc')],
  });
});

test('it stays a plain rule beside one that leaves the row open, and without quantifiers', () => {
  const rule = ['exact', 'tags__name', 'y'];
  expect(placeRule(treeOf(['gt', 'tags__id', 1]), rule)).toEqual({ spec: rule });
  const root = treeOf(['exact', 'tags__name', 'abc']);
  expect(placeRule({ ...root, scope: { ...root.scope, allowQuantifiers: false } }, rule)).toEqual({
    spec: rule,
  });
});

test('the other values of a matching row are left out, even where they outnumber the match', () => {
  const common = Array.from({ length: 200 }, (_, id) => ({ id, name: `a${id}` }));
  const source = sourceOf(
    [{ tags: [...common, { name: 'zed' }, { name: 'zéd' }] }, { tags: [{ name: 'zéd' }] }],
    options,
  );
  const target = resolvePath(rootOf(schema), 'tags__name');
  expect(put(valueSearch(target, 'ZED', []), source)).toEqual([{ value: 'zed', count: 1 }]);
});

test('a whole value comes first, then a shared one, a search, a lone one, and what has no rows', () => {
  const data = [
    ...['Star', 'Stardust', 'Mustard'].map((title) => ({ title })),
    ...[1, 2].map(() => ({ owner: { name: 'Ringo Starr' } })),
  ];
  expect(search(treeOf([]), 'star', sourceOf(data, options)).ranked).toEqual([
    ['exact', 'title', 'Star'],
    ['exact', 'owner__name', 'Ringo Starr'],
    ['icontains', 'title', 'star'],
    ['icontains', 'owner__name', 'star'],
    ['exact', 'title', 'Stardust'],
    ['exact', 'title', 'Mustard'],
    ['icontains', 'tags__name', 'star'],
  ]);
});

test('a wide schema makes few asks, and no more than the server takes or offers', () => {
  const wide = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`f${i}`, { type: 'text' }]));
  const source = sourceOf([], { schema: wide });
  const root = treeOf(['exact', 'f0', 'a'], wide);
  expect(search(root, 'abc', source).asks).toHaveLength(14);
  expect(search(root, 'abc', { ...source, maxAsks: 4 }).asks).toHaveLength(4);
  const offers = ({ by }) => by.every((key) => key === 'f250');
  expect(search(root, 'abc', { ...source, offers }).asks.map(({ by }) => by)).toEqual([['f250']]);
});

test('a relation that came as a bare key leaves the other fields their values', () => {
  const source = lenientSource(sourceOf([{ title: 'abc', owner: 7 }], options), [], false);
  const { values, counts } = search(treeOf([]), 'abc', source);
  expect(values).toEqual([['exact', 'title', 'abc']]);
  expect([...counts.keys()].join()).not.toContain('owner');
});

test('a choice beyond the limit has no count, and not 0', () => {
  const { read } = choiceCounts(resolvePath(rootOf(schema), 'kind'), { filter: [], excludes: false });
  expect(['abc', 'y'].map(read([{ groups: [{ keys: ['abc'], count: 2 }], more: true }]))).toEqual([
    2,
    undefined,
  ]);
});

test.each([
  ['title = ', 'title', ''],
  ['title != "a. b', 'title', 'a. b'],
  ['owner.name in ("x", ab', 'owner__name', 'ab'],
  ['any tags where (name = a', 'tags__name', 'a'],
  ['count(tags where name = a', 'tags__name', 'a'],
  ['any tags where (name = a) and title = b', 'title', 'b'],
  ['title ~ a', undefined, undefined],
  ['title = "a"', undefined, undefined],
])('at the end of %s, the value is of %s', (text, path, typed) => {
  const at = valueAtCaret(text, text.length, { schema, allowExpressions: true });
  expect([at?.path, at?.typed]).toEqual([path, typed]);
});

test('a completed value reads back as itself', () => {
  const value = ' Say "no"\\\n“and”';
  const { text, start } = valueAtCaret('title = "sa', 11, options).complete(value);
  expect(parseQuery('title = "sa'.slice(0, start) + text, options)).toEqual(['exact', 'title', value]);
});

test('the first few groups are those of a whole sort', () => {
  const byValue = (a, b) => a - b;
  fc.assert(
    fc.property(fc.array(fc.nat(20), { size: 'medium' }), fc.integer({ min: 1, max: 9 }), (items, limit) => {
      expect(leastOf(items, limit, byValue)).toEqual(items.toSorted(byValue).slice(0, limit));
    }),
    { seed: 4 },
  );
  const ask = { by: ['title', 'kind'], order: '-count' };
  expect(tally(rows, { ...ask, limit: 3 }, options)).toEqual(tally(rows, ask, options).slice(0, 3));
});
