import { isObject } from '../../base/data/is-object.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { SpecError } from './error.js';
import { AGGREGATES, type AggregateName, type Combinator, type Quantifier } from './types.js';

export const LIMITS = { levels: 64, rules: 10_000, values: 100_000 } as const;

/** One clause, taken apart without a schema. */
export type Shape =
  | { kind: 'empty' }
  | { kind: 'group'; combinator: Combinator; children: readonly unknown[] }
  | { kind: 'not'; child: unknown }
  | { kind: 'quantified'; quantifier: Quantifier; path: string; child: unknown }
  | { kind: 'rule'; lookup: string; path: string; argument: unknown }
  | { kind: 'comparison'; lookup: string; path: string; other: string }
  | {
      kind: 'aggregate';
      lookup: string;
      name: AggregateName;
      path: string;
      where: unknown;
      of: string | undefined;
      argument: unknown;
    };

export const namesField = (argument: unknown): argument is { field: string } =>
  isObject(argument) && typeof argument.field === 'string' && Object.keys(argument).length === 1;

/** Every walk over a spec reads its clauses through this, so each refuses the same faults and depth. */
export function shapeOf(clause: unknown, at: readonly number[]): Shape {
  const refuse = (advice: string): never => {
    throw new SpecError(
      `${quote(clause)} is not a valid clause. ${advice}`,
      at,
      coded('invalid_clause', { clause: quote(clause) }),
    );
  };
  if (at.length > LIMITS.levels) {
    throw new SpecError(
      `The spec is nested more than ${LIMITS.levels} levels deep. Flatten its groups.`,
      at,
      coded('too_deep', { limit: LIMITS.levels }),
    );
  }
  if (clause === null) return { kind: 'empty' };
  if (!Array.isArray(clause))
    return refuse('Write an array, such as ["exact", "name", "Ada"], or [] for no condition.');
  if (clause.length === 0) return { kind: 'empty' };

  const [head, second, third] = clause as unknown[];
  if (typeof head !== 'string') return refuse('Begin it with a lookup, or with "and", "or" or "not".');
  if (head === 'and' || head === 'or') {
    if (clause.length < 2) refuse(`Give "${head}" one or more specs.`);
    return { kind: 'group', combinator: head, children: Array.from(clause).slice(1) };
  }
  if (head === 'not') {
    if (clause.length !== 2) refuse('Give "not" exactly one spec; join several with "and" or "or".');
    return { kind: 'not', child: second };
  }
  const isQuantifier = head === 'any' || head === 'all' || head === 'none';
  if (!isQuantifier && clause.length === 3 && Array.isArray(second) && AGGREGATES.includes(second[0])) {
    const [name, path, where, of] = second as [AggregateName, unknown, unknown, string?];
    const isWhole = name === 'count' ? second.length === 3 : second.length === 4 && typeof of === 'string';
    if (!isWhole || typeof path !== 'string')
      return refuse(
        `Write ["${name}", path, spec${name === 'count' ? '' : ', field'}], with [] for all rows.`,
      );
    return { kind: 'aggregate', lookup: head, name, path, where, of, argument: third };
  }
  if (clause.length !== 3 || typeof second !== 'string') {
    return refuse(isQuantifier ? `Write ["${head}", path, spec].` : 'Write [lookup, path, argument].');
  }
  if (isQuantifier) return { kind: 'quantified', quantifier: head, path: second, child: third };
  return namesField(third)
    ? { kind: 'comparison', lookup: head, path: second, other: third.field }
    : { kind: 'rule', lookup: head, path: second, argument: third };
}
