import { choicesAt } from '../../backends/describe/choices.js';
import { asciiDigits } from '../../base/text/ascii-digits.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { searchLabels } from '../../search/rank.js';
import { checkRule } from '../../spec/check/rule.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { RuleSpec, Scalar, Spec } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { crossesToMany, pathOf, targetOf, type Target } from '../../spec/schema/path.js';
import { isQuestion, entryMessages, isRejected } from '../input/entry.js';
import { readWrittenEntry } from '../input/written-entry.js';
import { allBelow } from './field-options.js';
import type { FilterGroup, FilterRule, Scope } from './nodes.js';
import { isWelcome } from './refusal.js';
import { negate } from './rule.js';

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

/** The rule that a second choice of a field would join, since no row can be both. */
export function twinOf(group: FilterGroup, path: string): FilterRule | undefined {
  const twin = group.children.find(
    (node): node is FilterRule =>
      node.kind === 'rule' &&
      node.path === path &&
      !node.part &&
      node.spec !== undefined &&
      !node.negated &&
      !node.other &&
      !node.aggregate &&
      ['exact', 'in'].includes(node.operator),
  );
  const canList =
    twin?.operators.some(({ operator }) => operator === 'in') && !crossesToMany(twin.target!.steps);
  return twin && canList && group.combinator === 'and' && isWelcome(listOf(twin, []), twin.scope)
    ? twin
    : undefined;
}

export const chosenIn = (twin: FilterRule): Scalar[] =>
  (twin.operator === 'in' ? twin.values : twin.values.slice(0, 1)) as Scalar[];

const listOf = (twin: FilterRule, more: readonly Scalar[]): RuleSpec => [
  'in',
  twin.path!,
  [...new Set([...chosenIn(twin), ...more])],
];

/** A second choice of one field joins the first in a list. */
export function joinChoice(
  group: FilterGroup,
  [lookup, path, value]: RuleSpec,
): { id: string; spec: RuleSpec } | undefined {
  const twin = lookup === 'exact' ? twinOf(group, path) : undefined;
  const spec = twin && listOf(twin, [value as Scalar]);
  return spec && isWelcome(spec, twin.scope) ? { id: twin.id, spec } : undefined;
}

/** The whole filter once a quick rule is added to it. */
export function specWithRule(root: FilterGroup, rule: RuleSpec): Spec {
  const joined = joinChoice(root, rule);
  const specs = root.children.flatMap(({ id, spec }) =>
    id === joined?.id ? [joined.spec] : spec ? [spec] : [],
  );
  return negate([root.combinator, ...specs, ...(joined ? [] : [rule])], root.negated)!;
}
