import { choicesAt } from '../../backends/describe/choices.js';
import { writeHasAll } from '../../backends/describe/has-all.js';
import { asciiDigits } from '../../base/text/ascii-digits.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { searchLabels } from '../../search/rank.js';
import { checkRule } from '../../spec/check/rule.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { RuleSpec, Scalar, Spec } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import {
  crossesToMany,
  isToMany,
  pathOf,
  resolvePath,
  targetOf,
  type Target,
} from '../../spec/schema/path.js';
import { isQuestion, entryMessages, isRejected } from '../input/entry.js';
import { readWrittenEntry } from '../input/written-entry.js';
import { allBelow } from './field-options.js';
import { replaceNode } from './group.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { offeredOperators } from './offered.js';
import { isWelcome } from './refusal.js';
import { negate } from './rule.js';
import { sharesRow } from './shares-row.js';

interface NamedValue {
  label: string;
  context: string;
  rule: RuleSpec;
}

const EACH_KIND = 5;
const MOST_NAMED = 20;

const namedValues = new WeakMap<object, Map<string, NamedValue[]>>();

const targetsOf = ({ relation }: Scope): Target[] =>
  allBelow(relation.fields).map(({ steps }) => targetOf(steps));

/** Every choice of every field. Countries are named by the locale. */
function namedIn(scope: Scope, locale: string): NamedValue[] {
  const { fields } = scope.relation;
  const byLocale = namedValues.get(fields) ?? new Map<string, NamedValue[]>();
  if (!byLocale.has(locale)) {
    const all = targetsOf(scope).flatMap((target) =>
      (choicesAt(target, locale) ?? []).map(({ label, value }): NamedValue => ({
        label,
        context: pathLabel(target.steps),
        rule: ['exact', pathOf(target.steps), value],
      })),
    );
    namedValues.set(fields, byLocale.set(locale, all));
  }
  return byLocale.get(locale)!;
}

/** Whole rules that some typed text may be the start of: "dra" gives genre is Drama, and title contains "dra". */
export function quickRules(
  typed: string,
  scope: Scope,
  locale: string,
  timeZone = 'UTC',
): { named: RuleSpec[]; guessed: RuleSpec[] } {
  const text = typed.trim();
  if (!text) return { named: [], guessed: [] };
  const isAllowed = ([lookup, path, argument]: RuleSpec): boolean =>
    !(
      attempt(() => checkRule({ lookup, path, argument }, path, scope.relation, false, [])) instanceof
      SpecError
    ) && isWelcome([lookup, path, argument], scope);
  const digits = asciiDigits(text);
  const free = targetsOf(scope).filter(
    (target) => target.field.type !== 'relation' && !target.special && !choicesAt(target, locale),
  );

  /** A rule for each way to read the text. */
  function exactly({ field }: Target, type: ScalarType, path: string): RuleSpec[] {
    const entry = readWrittenEntry(text, { field, type, locale, timeZone, messages: entryMessages });
    const values = isQuestion(entry) ? entry.readings.flat() : isRejected(entry) ? [] : [entry!];
    return values.map((value) => ['exact', path, value]);
  }

  function some(types: readonly string[], write: (target: Target, path: string) => RuleSpec[]): RuleSpec[] {
    const fitting = free.filter((target) => types.includes(target.type)).slice(0, EACH_KIND * 4);
    return fitting
      .flatMap((target) => write(target, pathOf(target.steps)))
      .filter(isAllowed)
      .slice(0, EACH_KIND);
  }

  return {
    named: searchLabels(namedIn(scope, locale), text)
      .slice(0, MOST_NAMED)
      .map((each) => each.rule)
      .filter(isAllowed),
    guessed: [
      ...some(['date', 'datetime'], (target, path) =>
        /^\d{4}$/.test(digits)
          ? [['exact', `${path}__year`, Number(digits)]]
          : exactly(target, 'date', target.type === 'date' ? path : `${path}__date`),
      ),
      ...some(['integer', 'decimal', 'float'], (target, path) => exactly(target, target.type, path)),
      ...some(['text'], (_, path) => [['icontains', path, text]]),
    ],
  };
}

const isChoice = (node: FilterNode): node is FilterRule =>
  node.kind === 'rule' &&
  !node.part &&
  node.spec !== undefined &&
  !node.negated &&
  !node.other &&
  !node.aggregate &&
  ['exact', 'in'].includes(node.operator);

/** The rule that a second choice of a field would join, since no row can be both. */
export function twinOf(group: FilterGroup, path: string): FilterRule | undefined {
  const twin = group.children.find((node): node is FilterRule => isChoice(node) && node.path === path);
  const canList =
    twin?.operators.some(({ operator }) => operator === 'in') && !crossesToMany(twin.target!.steps);
  return twin && canList && group.combinator === 'and' && isWelcome(listOf(twin, []), twin.scope)
    ? twin
    : undefined;
}

export const chosenIn = (twin: FilterRule): Scalar[] =>
  (twin.operator === 'exact' ? twin.values.slice(0, 1) : twin.values) as Scalar[];

const listOf = (twin: FilterRule, more: readonly Scalar[]): RuleSpec => [
  'in',
  twin.path!,
  [...new Set([...chosenIn(twin), ...more])],
];

/**
 * The rule that already says which related row a rule on this field would be about. A second tag beside it would ask
 * for one tag that is both, so it gets a related row of its own.
 */
export function pinOf(root: FilterGroup, target: Target): FilterRule | undefined {
  const canHaveAll = offeredOperators(target, root.scope).some(({ operator }) => operator === 'hasall');
  if (!canHaveAll || root.combinator !== 'and' || root.negated) return undefined;
  const relation = target.steps.slice(0, target.steps.findLastIndex(({ field }) => isToMany(field)) + 1);
  const paths = [pathOf(target.steps), pathOf(relation)];
  return root.children.find((node): node is FilterRule => isChoice(node) && paths.includes(node.path!));
}

/** What a quick rule becomes in the filter: a spec in place of the rule with that `id`, or else a new one. */
export function placeRule(root: FilterGroup, rule: RuleSpec): { id?: string; spec: Spec } {
  const [lookup, path, value] = rule as [string, string, Scalar];
  if (lookup !== 'exact') return { spec: rule };
  const twin = twinOf(root, path);
  const list = twin && listOf(twin, [value]);
  if (list && isWelcome(list, root.scope)) return { id: twin.id, spec: list };

  const target = resolvePath(root.scope.relation, path);
  const all = root.children.find(
    (node): node is FilterRule =>
      node.kind === 'rule' &&
      node.operator === 'hasall' &&
      node.path === path &&
      !!node.spec &&
      !node.negated,
  );
  const join = (held: FilterRule): { id: string; spec: Spec } => ({
    id: held.id,
    spec: writeHasAll(target, [...new Set([...chosenIn(held), value])]),
  });
  if (all && root.combinator === 'and') return join(all);
  const pin = pinOf(root, target);
  if (!pin) return { spec: rule };
  // "Has all of" would untie the pin from any other rule that is about its row.
  const others = replaceNode(root, pin.id, () => []).spec ?? [];
  return pin.path === path && pin.operator === 'exact' && !sharesRow(target, others, root.scope)
    ? join(pin)
    : { spec: writeHasAll(target, [value]) };
}

/** The whole filter once a quick rule is added to it. */
export function specWithRule(root: FilterGroup, rule: RuleSpec): Spec {
  const placed = placeRule(root, rule);
  const specs = root.children.flatMap(({ id, spec }) =>
    id === placed.id ? [placed.spec] : spec ? [spec] : [],
  );
  return negate([root.combinator, ...specs, ...(placed.id ? [] : [placed.spec])], root.negated)!;
}
