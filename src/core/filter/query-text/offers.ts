import { choicesAt } from '../../backends/describe/choices.js';
import { shapeOfOperator } from '../../backends/describe/operators.js';
import { periodText } from '../../backends/describe/period-words.js';
import { operatorLabel, type Vocabulary } from '../../backends/describe/vocabulary.js';
import { argumentType } from '../../spec/format/lookups.js';
import { isRelative, PERIOD_UNITS, type Period } from '../../spec/format/period.js';
import { QUANTIFIERS } from '../../spec/format/types.js';
import { labelOf, pathLabel } from '../../spec/schema/labels.js';
import { findTarget, isToMany, type Step, type Target } from '../../spec/schema/path.js';
import { canFilterOn, fieldOptions } from '../builder/field-options.js';
import { offeredOperators, offeredParts } from '../builder/offered.js';
import { aggregateOffers, measureOffers, otherFieldOffers } from './expression-offers.js';
import { writeOperator, writeQuantifier } from './operators.js';
import type { QueryScope } from './parse-rule.js';
import { writeNames } from './paths.js';
import { writePeriod } from './periods.js';
import type { Expected } from './reader.js';
import { writeValue } from './values.js';
import { withClearPoint } from './written-values.js';

export interface Offer {
  kind: 'field' | 'operator' | 'value' | 'keyword';
  /** What it puts in the text, with the space, dot or bracket that leads on. */
  text: string;
  /** What that means in plain words, where the text does not say it. */
  hint?: string;
}

export interface OfferOptions {
  scope: QueryScope;
  locale: string;
  words: Vocabulary;
}

const MOST_BELOW = 20;

/** The text form is English in every language, so any other gets its own words beside it. */
const isEnglish = (locale: string): boolean => /^en\b/.test(locale);

const keywords = (words: readonly string[]): Offer[] =>
  words.map((word) => ({ kind: 'keyword', text: word.endsWith('(') ? word : `${word} ` }));

function withMeaning(offer: Offer, { locale, words }: OfferOptions): Offer {
  const word = offer.text.trim();
  return (word === 'and' || word === 'or') && !isEnglish(locale) ? { ...offer, hint: words[word] } : offer;
}

function periodOffers({ locale, words }: OfferOptions): Offer[] {
  const whole = PERIOD_UNITS.flatMap((unit) => [0, -1, 1].map((offset): Period => [unit, offset, offset]));
  const periods = whole.toSpliced(3, 0, ['day', -6, 0], ['day', -29, 0], ['day', 0, 6], ['day', 0, 29]);
  return periods.map((period) => ({
    kind: 'value',
    text: `${writePeriod(period)} `,
    hint: isEnglish(locale) ? undefined : periodText(period, locale, words),
  }));
}

function operatorOffers(target: Target, { scope, words }: OfferOptions): Offer[] {
  const options = offeredOperators(target, scope).map((option) => ({ ...option, target }));
  // A datetime takes periods through its day.
  if (target.type === 'datetime') {
    const day: Target = { ...target, parts: ['date'], type: 'date' };
    const relative = offeredOperators(day, scope).filter(({ operator }) => isRelative(operator));
    options.push(...relative.map((option) => ({ ...option, target: day })));
  }
  return options.map(({ operator, negated, target: of }) => {
    // The two say the same here, and this one reads better.
    const word =
      operator === 'isnull' && negated ? writeOperator('notnull', false) : writeOperator(operator, negated);
    const text = `${word} ${shapeOfOperator(operator) === 'list' ? '(' : ''}`;
    return { kind: 'operator', text, hint: operatorLabel(words, operator, negated, of) };
  });
}

function valueOffers({ target, lookup, isInList }: Expected & { kind: 'value' }, locale: string): Offer[] {
  const type = argumentType(lookup, target.type);
  if (type !== target.type) return [];
  const truths = type === 'boolean' ? [true, false].map((value) => ({ value, label: String(value) })) : [];
  return (choicesAt(target, locale) ?? truths).map(({ value, label }) => ({
    kind: 'value',
    text: writeValue(withClearPoint(value, target), type, target.special?.typing) + (isInList ? '' : ' '),
    hint: label === String(value) ? undefined : label,
  }));
}

/** The fields below the names before the last dot, and those further down whose labels match the last name. */
function fieldOffers(
  { kind, relation }: Expected & { kind: 'term' | 'relation' },
  names: readonly string[],
  { scope, words }: OfferOptions,
): Offer[] {
  const before = names.slice(0, -1);
  const parent = before.length ? findTarget(relation, before.join('__')) : undefined;
  if (before.length && !parent) return [];
  const field = parent?.field ?? relation;
  const offer = (path: readonly string[], hint: string): Offer => ({
    kind: 'field',
    text: `${writeNames([...before, ...path])} `,
    hint,
  });
  if (field.type !== 'relation') {
    const parts = kind === 'term' && !parent!.parts.length ? offeredParts(parent!, scope) : [];
    return parts.flatMap((part) => (part ? offer([part], words.parts[part]) : []));
  }
  const offersAt = ({ steps }: { steps: readonly Step[] }): Offer[] => {
    const last = steps.at(-1)!;
    const path = steps.map((step) => step.name);
    const itself = offer(path, steps.length > 1 ? pathLabel(steps) : labelOf(last));
    const inside = { ...itself, text: `${writeNames([...before, ...path])}.`, hint: `${itself.hint} ›` };
    const isRelation = last.field.type === 'relation';
    if (kind === 'relation') return isToMany(last.field) ? [itself] : isRelation ? [inside] : [];
    return isRelation ? [...(canFilterOn(steps, scope.allowRegex) ? [itself] : []), inside] : [itself];
  };
  const below = names.at(-1) ? fieldOptions(field.fields, names.at(-1)!, scope.allowRegex) : [];
  return [...fieldOptions(field.fields, '', scope.allowRegex), ...below.slice(0, MOST_BELOW)].flatMap(
    offersAt,
  );
}

/** Everything that could stand where the grammar expects something. `names` is the path typed so far. */
export function offersFor(expected: Expected, names: readonly string[], options: OfferOptions): Offer[] {
  switch (expected.kind) {
    case 'keyword':
      return keywords(expected.words).map((offer) => withMeaning(offer, options));
    case 'period':
      return options.scope.allowRelativeDates ? periodOffers(options) : [];
    case 'operator':
      return operatorOffers(expected.target, options);
    case 'value':
      return valueOffers(expected, options.locale);
    case 'relation':
      return fieldOffers(expected, names, options);
    case 'other':
    case 'marked':
      return otherFieldOffers(expected, names, options.words);
    case 'measure':
      return measureOffers(expected, names);
    case 'term': {
      const canQuantify =
        options.scope.allowQuantifiers && Object.values(expected.relation.fields).some(isToMany);
      const openers =
        names.length > 1 ? [] : ['not', ...(canQuantify ? QUANTIFIERS.map(writeQuantifier) : [])];
      const canTotal = options.scope.allowExpressions && names.length <= 1;
      const totals = canTotal ? aggregateOffers(expected.relation, options.words) : [];
      return [...fieldOffers(expected, names, options), ...keywords(openers), ...totals];
    }
  }
}
