import { allBelow } from '../../filter/builder/field-options.js';
import { replaceNode } from '../../filter/builder/group.js';
import type { FilterGroup, Scope } from '../../filter/builder/nodes.js';
import { chosenIn, pinOf, specWithRule, twinOf } from '../../filter/builder/quick-rules.js';
import { isWelcome } from '../../filter/builder/refusal.js';
import { sharesRow } from '../../filter/builder/shares-row.js';
import { isUsable } from '../../filter/insight/questions.js';
import { toShown } from '../../list/table/columns.js';
import { lookupFault } from '../../spec/check/rule.js';
import type { RuleSpec, Scalar, Spec } from '../../spec/format/types.js';
import { pathOf, resolvePath, targetOf, type Target } from '../../spec/schema/path.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import type { PartAsk, TallySource } from '../tallies/source.js';
import { narrows, totalAsk, totalIn, valueCounts } from './choice-counts.js';
import { isFreeText, valueSearch, type TallyPlan } from './value-search.js';

/** What the data says about some text typed into "Add filter". */
export interface FoundRules {
  /** A rule for each value that holds the text. */
  values: RuleSpec[];
  /** By a rule's JSON: how many rows the filter would select once it is added. */
  counts: Map<string, number>;
}

// Each ask is a query, and they are made whenever typing pauses.
const MOST = { textFields: 8, choiceFields: 3, guesses: 8 };
const VALUES_OF_A_FIELD = 5;
const DEEPEST = 3;

const isOffered = (source: TallySource, path: string): boolean => source.offers({ by: [path] });

function isName({ steps, field }: Target): boolean {
  return steps.length === 1 || toShown(targetOf(steps.slice(0, -1))).field === field;
}

/** The text fields to look in: the row's own and its relations' names in the schema's order, then what lies further off. */
export function searchedFields({ relation }: Scope, source: TallySource): Target[] {
  const names = Object.keys(relation.fields);
  const placeOf = (target: Target): number =>
    target.steps.length <= 2 && isName(target) ? names.indexOf(target.steps[0]!.name) : names.length;
  return allBelow(relation.fields)
    .filter(({ steps }) => steps.length <= DEEPEST)
    .map(({ steps }) => targetOf(steps))
    .filter((target) => isFreeText(target) && !lookupFault('exact', target))
    .filter((target) => isOffered(source, pathOf(target.steps)))
    .map((target) => ({ target, place: placeOf(target) }))
    .sort((a, b) => a.place - b.place)
    .slice(0, MOST.textFields)
    .map(({ target }) => target);
}

/** The rows that a new value of a field is looked for in, and the way from its count there to the list's. */
interface Ground {
  filter: Spec;
  toCount(value: Scalar, holders: number | undefined, total: number | undefined): number | undefined;
  needsTotal?: boolean;
}

function groundOf(root: FilterGroup, target: Target): Ground {
  const filter = root.spec ?? [];
  const isTied = sharesRow(target, filter, root.scope) && !pinOf(root, target);
  if (!narrows(root) || !isUsable(root) || isTied) return { filter: [], toCount: () => undefined };
  const twin = twinOf(root, pathOf(target.steps));
  if (!twin) return { filter, toCount: (_, holders) => holders };
  // The value joins the twin's list, so its rows come on top of those that are shown.
  const chosen = chosenIn(twin).map(String);
  return {
    filter: replaceNode(root, twin.id, () => []).spec ?? [],
    needsTotal: true,
    toCount(value, holders, total) {
      if (chosen.includes(String(value))) return total;
      return total === undefined || holders === undefined ? undefined : total + holders;
    },
  };
}

/** One ask, and the rules that its answer counts. */
interface Part {
  ask: PartAsk;
  needsTotal?: boolean | undefined;
  isSearch?: boolean;
  read(answer: TallyAnswer, total: number | undefined): [RuleSpec, number | undefined][];
}

function valuesPart(root: FilterGroup, target: Target, typed: string): Part {
  const { filter, toCount, needsTotal } = groundOf(root, target);
  const { asks, read } = valueSearch(target, typed, filter);
  const ruleOf = (value: string): RuleSpec => ['exact', pathOf(target.steps), value];
  return {
    ask: asks[0]!,
    needsTotal,
    isSearch: true,
    read: (answer, total) =>
      read([answer])
        .filter(({ value }) => isWelcome(ruleOf(value), root.scope))
        .slice(0, VALUES_OF_A_FIELD)
        .map(({ value, count }) => [ruleOf(value), toCount(value, count, total)]),
  };
}

function choicesPart(root: FilterGroup, target: Target, rules: readonly RuleSpec[]): Part {
  const { filter, toCount, needsTotal } = groundOf(root, target);
  const { asks, read } = valueCounts(target, filter);
  return {
    ask: asks[0]!,
    needsTotal,
    read(answer, total) {
      const countOf = read([answer]);
      return rules.map((rule) => [rule, toCount(rule[2] as Scalar, countOf(rule[2] as Scalar), total)]);
    },
  };
}

const guessPart = (root: FilterGroup, rule: RuleSpec): Part => ({
  ask: totalAsk(specWithRule(root, rule)),
  read: (answer) => [[rule, totalIn(answer)]],
});

interface Typed {
  text: string;
  /** As `quickRules` gives them. */
  named: readonly RuleSpec[];
  guessed: readonly RuleSpec[];
}

/** Finds values in `fields`, and counts them and the quick rules, in no more asks than one request takes. */
export function ruleSearch(
  root: FilterGroup,
  fields: readonly Target[],
  { text, named, guessed }: Typed,
  source: TallySource,
): TallyPlan<FoundRules> {
  const choiceFields = [...new Set(named.map(([, path]) => path))].filter((path) => isOffered(source, path));
  const guesses = isUsable(root) ? guessed.filter(([, path]) => isOffered(source, path)) : [];
  const wanted = [
    ...fields.map((target) => valuesPart(root, target, text)),
    ...choiceFields.slice(0, MOST.choiceFields).map((path) => {
      const rules = named.filter((rule) => rule[1] === path);
      return choicesPart(root, resolvePath(root.scope.relation, path), rules);
    }),
    ...guesses.slice(0, MOST.guesses).map((rule) => guessPart(root, rule)),
  ];
  const hasTotal = source.maxAsks > 1 && wanted.some((part) => part.needsTotal);
  const parts = wanted.slice(0, source.maxAsks - Number(hasTotal));
  return {
    asks: [...parts.map((part) => part.ask), ...(hasTotal ? [totalAsk(root.spec ?? [])] : [])],
    read(answers) {
      const total = totalIn(answers[parts.length]);
      const found: FoundRules = { values: [], counts: new Map() };
      for (const [index, part] of parts.entries()) {
        for (const [rule, count] of part.read(answers[index]!, total)) {
          if (part.isSearch) found.values.push(rule);
          if (count !== undefined) found.counts.set(JSON.stringify(rule), count);
        }
      }
      return found;
    },
  };
}
