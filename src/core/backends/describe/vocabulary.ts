import type { DatePart } from '../../base/values/date-parts.js';
import { isToMany, type Target } from '../../spec/schema/path.js';
import type { TotalWord } from './expression-words.js';
import type { Operator } from './operators.js';
import { periodWords, type PeriodWords } from './period-words.js';

type Wording = readonly [plain: string, negated: string];

/** The words for a rule, shared by `describe` and FilterBuilder. */
export interface Vocabulary extends PeriodWords {
  operators: Record<Operator, Wording>;
  /** Used before `operators` on days. */
  dateOperators: Partial<Record<Operator, Wording>>;
  /** Used before `operators` on times and datetimes. */
  timeOperators: Partial<Record<Operator, Wording>>;
  /** Used before `operators` on a to-many relation itself. */
  relationOperators: Partial<Record<Operator, Wording>>;
  parts: Record<DatePart, string>;
  yes: string;
  no: string;
  and: string;
  or: string;
  /** Between the two boxes of a range. @default `and` */
  through?: string;
  /** In place of `operators.exact`, between two fields. */
  sameAs?: Wording;
  numberOf?(relation: string): string;
  totals?: Record<TotalWord, (field: string, relation: string) => string>;
}

const plain = (words: string): Wording => [`is ${words}`, `is not ${words}`];

const total = (word: string) => (field: string, relation: string) => `${word} ${field} of ${relation}`;

export const vocabulary: Vocabulary = {
  ...periodWords,
  operators: {
    exact: ['is', 'is not'],
    iexact: ['is (any case)', 'is not (any case)'],
    icontains: ['contains', 'does not contain'],
    istartswith: ['starts with', 'does not start with'],
    iendswith: ['ends with', 'does not end with'],
    contains: ['contains (match case)', 'does not contain (match case)'],
    startswith: ['starts with (match case)', 'does not start with (match case)'],
    endswith: ['ends with (match case)', 'does not end with (match case)'],
    iregex: ['matches pattern', 'does not match pattern'],
    regex: ['matches pattern (match case)', 'does not match pattern (match case)'],
    in: ['is any of', 'is none of'],
    gt: plain('more than'),
    gte: plain('at least'),
    lt: plain('less than'),
    lte: plain('at most'),
    range: plain('between'),
    isnull: plain('empty'),
    notnull: ['has a value', 'has no value'],
    blank: plain('blank text'),
    hasall: ['has all of', 'does not have all of'],
    within: plain('in network'),
    during: plain('within'),
    before: ['falls before', 'does not fall before'],
    after: ['falls after', 'does not fall after'],
  },
  dateOperators: {
    exact: plain('on'),
    gt: plain('after'),
    gte: plain('on or after'),
    lt: plain('before'),
    lte: plain('on or before'),
  },
  timeOperators: {
    exact: plain('at'),
    gt: plain('after'),
    gte: plain('at or after'),
    lt: plain('before'),
    lte: plain('at or before'),
  },
  relationOperators: { exact: ['has', 'does not have'], in: ['has any of', 'has none of'] },
  parts: {
    date: 'day',
    year: 'year',
    quarter: 'quarter',
    month: 'month',
    day: 'day of month',
    week_day: 'weekday',
    week: 'week number',
    iso_year: 'ISO year',
    iso_week_day: 'ISO weekday',
    time: 'time of day',
    hour: 'hour',
    minute: 'minute',
    second: 'second',
  },
  yes: 'yes',
  no: 'no',
  and: 'and',
  or: 'or',
  sameAs: plain('the same as'),
  numberOf: (relation) => `Number of ${relation}`,
  totals: {
    // Not "Total Total of Orders".
    sum: (field, relation) => total(/^total\b/i.test(field) ? 'Combined' : 'Total')(field, relation),
    avg: total('Average'),
    min: total('Lowest'),
    max: total('Highest'),
    earliest: total('Earliest'),
    latest: total('Latest'),
  },
};

export function operatorLabel(
  words: Vocabulary,
  operator: Operator,
  negated: boolean,
  { type, field }: Target,
): string {
  const byType =
    type === 'date' ? words.dateOperators : type === 'time' || type === 'datetime' ? words.timeOperators : {};
  const special = isToMany(field) ? words.relationOperators : byType;
  return (special[operator] ?? words.operators[operator])[negated ? 1 : 0];
}
