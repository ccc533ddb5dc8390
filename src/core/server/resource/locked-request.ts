import { sameData } from '../../base/data/same-data.js';
import type { Coded } from '../../base/text/codes.js';
import { combineFilters, type CombineOptions } from '../../filter/saved/combine-filters.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { isEmptySpec, simplify } from '../../spec/write/combine.js';
import { indexesTo } from './indexes-to.js';

/**
 * The one filter that asks a server for the rows that both the locked rules and the reader's filter select.
 * It gains a quantifier, which a classic server cannot read, only where nothing else keeps the two apart.
 */
export function withLocked(locked: Spec, filter: Spec, options: CombineOptions): Spec {
  if (isEmptySpec(locked)) return filter;
  const specs = [locked, filter];
  const classic = attempt(() => combineFilters('and', specs, { ...options, allowQuantifiers: false }));
  return classic instanceof SpecError ? combineFilters('and', specs, options) : classic;
}

/** A server's refusal of what `withLocked` gave, as one of the reader's filter. Undefined where the locked rules are to blame. */
export function readersPart(
  error: SpecError,
  { sent, locked, filter }: Record<'sent' | 'locked' | 'filter', Spec>,
): SpecError | undefined {
  if (isEmptySpec(locked)) return error;
  const clause = error.path.reduce((spec: unknown, index) => (spec as unknown[] | null)?.[index], sent);
  const isRefused = (each: unknown): boolean => sameData(each, clause);
  if (isEmptySpec(simplify(filter)) || indexesTo(locked, isRefused)) return undefined;
  const { message, code, params } = error;
  return new SpecError(message, indexesTo(filter, isRefused), { code, params } as Coded);
}
