import { byKind } from '../../base/data/by-kind.js';
import { mergeMessages, type Overrides } from '../../base/text/messages.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { readsText } from '../../spec/format/lookups.js';
import { isRelative, type Period } from '../../spec/format/period.js';
import type { Quantifier, Scalar, Spec, SpecOptions } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { isToMany, pathOf } from '../../spec/schema/path.js';
import { createFormatter } from './format.js';
import { readHasAll } from './has-all.js';
import { operatorOf, shapeOfOperator, valuesOf, type Operator } from './operators.js';
import { periodText } from './period-words.js';
import { operatorLabel, vocabulary, type Vocabulary } from './vocabulary.js';

/** What a rule asks, for a language whose sentence is more than its words in a row. */
interface RuleFacts {
  operator: Operator;
  negated: boolean;
  /** Set where the value is a relative period. */
  period?: Period;
}

export interface DescribeMessages extends Vocabulary {
  everything: string;
  emptyList: string;
  more(count: number): string;
  text(value: string): string;
  part(field: string, part: string): string;
  rule(field: string, operator: string, value: string, facts: RuleFacts): string;
  list?(values: readonly string[]): string;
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

export const sentences: Required<Omit<DescribeMessages, keyof Vocabulary>> = {
  everything: 'All rows',
  emptyList: '(no values)',
  more: (count) => `${count} more`,
  text: (value) => `“${value}”`,
  part: (field, part) => `${field} (${part})`,
  rule: (field, operator, value) => `${field} ${operator} ${value}`.trim(),
  list: (values) => values.join(', '),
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
  const context = { locale, timeZone: 'UTC', yes: words.yes, no: words.no, text: words.text };

  function listText(values: readonly Scalar[], write: (value: Scalar) => string): string {
    const texts = values.slice(0, LISTED).map(write);
    if (values.length > LISTED) texts.push(words.more(values.length - LISTED));
    return texts.length ? words.list!(texts) : words.emptyList;
  }

  function argumentText(rule: Rule): string {
    if (isRelative(rule.lookup)) return periodText(rule.argument as Period, locale, words);
    const values = valuesOf(rule);
    const shape = shapeOfOperator(operatorOf(rule));
    if (shape === 'flag') return '';
    if (readsText(rule.lookup)) return words.text(String(values[0]));
    const write = createFormatter(rule.target, context, 'argument');
    return shape === 'pair' ? words.between(write(values[0]), write(values[1])) : listText(values, write);
  }

  /** `tied` holds the to-many relations named so far. Under a `not` nothing is tied. */
  function ruleText(rule: Rule, negated: boolean, tied: Set<string> | undefined): string {
    const { steps, parts } = rule.target;
    const part = parts.at(-1);
    const field =
      part && part !== 'date' ? words.part(pathLabel(steps), words.parts[part]) : pathLabel(steps);
    const operator = operatorOf(rule);
    const period = isRelative(rule.lookup) ? (rule.argument as Period) : undefined;
    const say = (not: boolean): string =>
      words.rule(field, operatorLabel(words, operator, not, rule.target), argumentText(rule), {
        operator,
        negated: not,
        period,
      });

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
    return byKind(clause, {
      rule: (rule) => ruleText(rule, false, tied),
      not: ({ child }) =>
        child.kind === 'rule' ? ruleText(child, true, undefined) : words.not(text(child, undefined)),
      quantified: ({ quantifier, target, child }) =>
        words.quantifiers[quantifier](pathLabel(target.steps), child && text(child, new Set())),
      group({ combinator, children }) {
        const hasAll = readHasAll(clause);
        if (hasAll) {
          const list = listText(hasAll.values, createFormatter(hasAll.target, context, 'argument'));
          return words.rule(pathLabel(hasAll.target.steps), words.operators.hasall[0], list, {
            operator: 'hasall',
            negated: false,
          });
        }
        if (children.length === 1) return text(children[0]!, tied, isNested);
        const joined = children.map((child) => text(child, tied, true)).join(` ${words[combinator]} `);
        return isNested ? `(${joined})` : joined;
      },
    });
  }

  const { clause } = checkSpec(spec, options);
  return clause ? text(clause, new Set()) : words.everything;
}
