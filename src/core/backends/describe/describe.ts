import { mergeMessages, type Overrides } from '../../base/text/messages.js';
import { DAY_SECONDS } from '../../base/values/calendar.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { checkSpec, type Clause } from '../../spec/check/check.js';
import type { Rule } from '../../spec/check/rule.js';
import { argumentType, readsText } from '../../spec/format/lookups.js';
import { isRelative, type Period } from '../../spec/format/period.js';
import type { Quantifier, Scalar, Spec, SpecOptions } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { isToMany, pathOf } from '../../spec/schema/path.js';
import { choicesAt, findChoice } from './choices.js';
import { readHasAll } from './has-all.js';
import { operatorOf, shapeOfOperator, valuesOf } from './operators.js';
import { periodText } from './period-words.js';
import { operatorLabel, vocabulary, type Vocabulary } from './vocabulary.js';

export interface DescribeMessages extends Vocabulary {
  everything: string;
  emptyList: string;
  more(count: number): string;
  text(value: string): string;
  part(field: string, part: string): string;
  rule(field: string, operator: string, value: string): string;
  between(low: string, high: string): string;
  not(condition: string): string;
  /** A rule that crosses a to-many relation: about some related row, the one an earlier rule named, or none. */
  related: Record<'some' | 'same' | 'none', (rule: string) => string>;
  quantifiers: Record<Quantifier, (relation: string, condition: string | undefined) => string>;
}

export interface DescribeOptions extends SpecOptions {
  /** For numbers, days, months and weekdays. @default 'en' */
  locale?: string;
  messages?: Overrides<DescribeMessages>;
}

const where = (condition: string | undefined): string => (condition ? ` where (${condition})` : '');

const sentences: Omit<DescribeMessages, keyof Vocabulary> = {
  everything: 'All rows',
  emptyList: '(no values)',
  more: (count) => `${count} more`,
  text: (value) => `“${value}”`,
  part: (field, part) => `${field} (${part})`,
  rule: (field, operator, value) => `${field} ${operator} ${value}`.trim(),
  between: (low, high) => `${low} and ${high}`,
  not: (condition) => `not (${condition})`,
  related: {
    some: (rule) => `some ${rule}`,
    same: (rule) => `the same ${rule}`,
    none: (rule) => `no ${rule}`,
  },
  quantifiers: {
    any: (relation, condition) => `${relation} has at least one${where(condition)}`,
    all: (relation, condition) =>
      condition ? `${relation} has only ones${where(condition)}` : `${relation} has any number`,
    none: (relation, condition) => `${relation} has none${where(condition)}`,
  },
};

const LISTED = 10;

/** The spec as a sentence with the schema's labels: `Genre is Drama and Rating is at least 8`. */
export function describe(spec: Spec, { locale = 'en', messages, ...options }: DescribeOptions): string {
  const words = mergeMessages<DescribeMessages>({ ...vocabulary, ...sentences }, messages);
  // No group mark in four digits, which are often a year.
  const numbers = new Intl.NumberFormat(locale, { useGrouping: 'min2', maximumSignificantDigits: 21 });
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });

  function valueText(value: Scalar, type: ScalarType): string {
    const key = valueTypes[type].read(value, UTC);
    if (type === 'text') return words.text(String(value));
    if (type === 'boolean') return key ? words.yes : words.no;
    if (type === 'date') return days.format(Number(key) * DAY_SECONDS * 1000);
    if (type === 'datetime' || type === 'time') return String(value).replace('T', ' ');
    return typeof key === 'number' ? numbers.format(key) : String(key);
  }

  function argumentText(rule: Rule): string {
    if (isRelative(rule.lookup)) return periodText(rule.argument as Period, locale, words);
    const type = argumentType(rule.lookup, rule.target.type);
    const choices = readsText(rule.lookup) ? undefined : choicesAt(rule.target, locale);
    const values = valuesOf(rule);
    const texts = values
      .slice(0, LISTED)
      .map(
        (value) =>
          (choices && findChoice(choices, value, type)?.label) ??
          rule.target.special?.show(value, locale) ??
          valueText(value, type),
      );
    const shape = shapeOfOperator(operatorOf(rule));
    if (shape === 'pair') return words.between(texts[0]!, texts[1]!);
    if (values.length > LISTED) texts.push(words.more(values.length - LISTED));
    return shape === 'list' && !texts.length ? words.emptyList : texts.join(', ');
  }

  /** `tied` holds the to-many relations named so far. Under a `not` nothing is tied. */
  function ruleText(rule: Rule, negated: boolean, tied: Set<string> | undefined): string {
    const { steps, parts } = rule.target;
    const part = parts.at(-1);
    const field =
      part && part !== 'date' ? words.part(pathLabel(steps), words.parts[part]) : pathLabel(steps);
    const say = (not: boolean): string =>
      words.rule(field, operatorLabel(words, operatorOf(rule), not, rule.target), argumentText(rule));

    const lastMany = steps.findLastIndex((step) => isToMany(step.field));
    if (
      lastMany < 0 ||
      (lastMany === steps.length - 1 && (negated || rule.lookup === 'isnull' || !tied?.has(pathOf(steps))))
    ) {
      if (lastMany >= 0) tied?.add(pathOf(steps));
      return say(negated);
    }
    const relation = pathOf(steps.slice(0, lastMany + 1));
    const which = negated ? 'none' : tied?.has(relation) ? 'same' : 'some';
    tied?.add(relation);
    return words.related[which](say(false));
  }

  function text(clause: Clause, tied: Set<string> | undefined, isNested = false): string {
    switch (clause.kind) {
      case 'rule':
        return ruleText(clause, false, tied);
      case 'not':
        return clause.child.kind === 'rule'
          ? ruleText(clause.child, true, undefined)
          : words.not(text(clause.child, undefined));
      case 'quantified':
        return words.quantifiers[clause.quantifier](
          pathLabel(clause.target.steps),
          clause.child && text(clause.child, new Set()),
        );
      case 'group': {
        const hasAll = readHasAll(clause);
        if (hasAll) {
          const list = argumentText({
            kind: 'rule',
            lookup: 'in',
            target: hasAll.target,
            argument: hasAll.values,
          } as Omit<Rule, 'spec'> as Rule);
          return words.rule(pathLabel(hasAll.target.steps), words.operators.hasall[0], list);
        }
        if (clause.children.length === 1) return text(clause.children[0]!, tied, isNested);
        const joined = clause.children
          .map((child) => text(child, tied, true))
          .join(` ${words[clause.combinator]} `);
        return isNested ? `(${joined})` : joined;
      }
    }
  }

  const { clause } = checkSpec(spec, options);
  return clause ? text(clause, new Set()) : words.everything;
}
