import { byKind } from '../../base/data/by-kind.js';
import { mergeMessages, type Overrides } from '../../base/text/messages.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Aggregate, Clause } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import type { Rule } from '../../spec/check/rule.js';
import { readsText } from '../../spec/format/lookups.js';
import { isRelative, type Period } from '../../spec/format/period.js';
import type { ExpressionSpec, Quantifier, Scalar, SpecOptions } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { isToMany, pathOf, type Target } from '../../spec/schema/path.js';
import { comparatorLabel, measureText } from './expression-words.js';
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

/** A rule that crosses a to-many relation, cut there: `condition` is about one related row. */
interface RelatedRule {
  relation: string;
  condition: string;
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
  related: Record<'some' | 'same' | 'none', (rule: string, cut: RelatedRule) => string>;
  quantifiers: Record<Quantifier, (relation: string, condition: string | undefined) => string>;
  /** A field that stands in place of a rule's value. */
  otherField?(field: string): string;
  /** A count or a total of only the related rows that match a condition. */
  narrowed?(measure: string, condition: string): string;
}

export interface DescribeOptions extends SpecOptions {
  /** For numbers, days, months and weekdays. @default 'en' */
  locale?: string;
  messages?: Overrides<DescribeMessages>;
}

const where = (condition: string | undefined): string => (condition ? ` (where ${condition})` : '');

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
    some: (_, { relation, condition }) => `has ${relation}${where(condition)}`,
    same: (_, { relation, condition }) => `in the same one of those ${relation}, ${condition}`,
    none: (_, { relation, condition }) => `has no ${relation}${where(condition)}`,
  },
  quantifiers: {
    any: (relation, condition) => `has ${relation}${where(condition)}`,
    all: (relation, condition) =>
      condition ? `has only ${relation}${where(condition)}` : `has any number of ${relation}`,
    none: (relation, condition) => `has no ${relation}${where(condition)}`,
  },
  otherField: (field) => field,
  narrowed: (measure, condition) => measure + where(condition),
};

const LISTED = 10;

/** The spec as a sentence with the schema's labels: `Genre is Drama and Rating is at least 8`. */
export function describe(
  spec: ExpressionSpec,
  { locale = 'en', messages, ...options }: DescribeOptions,
): string {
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

  function fieldText({ steps, parts }: Pick<Target, 'steps' | 'parts'>): string {
    const part = parts.at(-1);
    return part && part !== 'date' ? words.part(pathLabel(steps), words.parts[part]) : pathLabel(steps);
  }

  function say(field: string, rule: Rule, negated: boolean): string {
    const operator = operatorOf(rule);
    const period = isRelative(rule.lookup) ? (rule.argument as Period) : undefined;
    const label = operatorLabel(words, operator, negated, rule.target);
    return words.rule(field, label, argumentText(rule), { operator, negated, period });
  }

  function comparisonText({ lookup, target, other }: Comparison, negated: boolean): string {
    const label = comparatorLabel(words, lookup, negated, target);
    return words.rule(fieldText(target), label, words.otherField!(fieldText(other)), {
      operator: lookup,
      negated,
    });
  }

  function aggregateText(aggregate: Aggregate, negated: boolean): string {
    const { where: condition, rule } = aggregate;
    const measure = measureText(aggregate, words);
    return say(condition ? words.narrowed!(measure, text(condition, new Set())) : measure, rule, negated);
  }

  /** `tied` holds the to-many relations named so far. Under a `not` nothing is tied. */
  function ruleText(rule: Rule, negated: boolean, tied: Set<string> | undefined): string {
    const { steps, parts } = rule.target;
    const field = fieldText(rule.target);
    const lastMany = steps.findLastIndex((step) => isToMany(step.field));
    if (
      lastMany < 0 ||
      (lastMany === steps.length - 1 && (negated || rule.lookup === 'isnull' || !tied?.has(pathOf(steps))))
    ) {
      if (lastMany >= 0) tied?.add(pathOf(steps));
      return say(field, rule, negated);
    }
    const relation = pathOf(steps.slice(0, lastMany + 1));
    const which = negated ? 'none' : tied?.has(relation) ? 'same' : 'some';
    tied?.add(relation);
    const inner = fieldText({ steps: steps.slice(lastMany + 1), parts }) || field;
    return words.related[which](say(field, rule, false), {
      relation: pathLabel(steps.slice(0, lastMany + 1)),
      condition: say(inner, rule, false),
    });
  }

  function text(clause: Clause, tied: Set<string> | undefined, isNested = false): string {
    return byKind(clause, {
      rule: (rule) => ruleText(rule, false, tied),
      comparison: (comparison) => comparisonText(comparison, false),
      aggregate: (aggregate) => aggregateText(aggregate, false),
      not({ child }) {
        if (child.kind === 'rule') return ruleText(child, true, undefined);
        if (child.kind === 'comparison') return comparisonText(child, true);
        return child.kind === 'aggregate' ? aggregateText(child, true) : words.not(text(child, undefined));
      },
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
