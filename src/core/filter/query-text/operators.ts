import type { Operator } from '../../backends/describe/operators.js';
import { lookups } from '../../spec/format/lookups.js';
import { AGGREGATES, type AggregateName, type Quantifier } from '../../spec/format/types.js';

/** How an operator and its negation are written. Any other is written by its lookup's name, and negated by `not`. */
const WRITTEN: Partial<Record<Operator, readonly [plain: string, negated?: string]>> = {
  exact: ['=', '!='],
  icontains: ['~', '!~'],
  gt: ['>'],
  gte: ['>='],
  lt: ['<'],
  lte: ['<='],
  range: ['between', 'not between'],
  during: ['in', 'not in'],
  // Across a to-many relation, "some row is not null" and "no row is null" differ, so each has its spelling.
  isnull: ['is null', '!= null'],
  notnull: ['is not null'],
  blank: ['= ""', '!= ""'],
  hasall: ['has all of'],
};

/** Undefined where the negation has no spelling, so that `not` goes before the whole rule. */
export function writeOperator(operator: Operator, negated: boolean): string | undefined {
  return (WRITTEN[operator] ?? [operator, `not ${operator}`])[negated ? 1 : 0];
}

export const SYMBOLS: Readonly<Record<string, readonly [Operator, negated: boolean]>> = {
  '=': ['exact', false],
  '!=': ['exact', true],
  '~': ['icontains', false],
  '!~': ['icontains', true],
  '>': ['gt', false],
  '>=': ['gte', false],
  '<': ['lt', false],
  '<=': ['lte', false],
};

export const QUANTIFIER_WORDS: Readonly<Record<string, Quantifier>> = {
  any: 'any',
  all: 'all',
  every: 'all',
  no: 'none',
  none: 'none',
};

export const writeQuantifier = (quantifier: Quantifier): string =>
  quantifier === 'none' ? 'no' : quantifier;

export const isConnective = (word: string): boolean => word === 'and' || word === 'or' || word === 'not';

export const isAggregateWord = (word: string): boolean => AGGREGATES.includes(word as AggregateName);

/** Whether a field of this name needs quotes, since a keyword could stand in its place. */
export const isReserved = (word: string): boolean =>
  isConnective(word) || word === 'where' || Object.hasOwn(QUANTIFIER_WORDS, word);

export const operatorWords = (): string[] => [...Object.keys(lookups), 'between', 'is', 'has'];
