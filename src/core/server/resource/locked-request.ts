import { sameData } from '../../base/data/same-data.js';
import type { Coded } from '../../base/text/codes.js';
import { combineFilters, type CombineOptions } from '../../filter/saved/combine-filters.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { isEmptySpec, simplify } from '../../spec/write/combine.js';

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

function indexesTo(clause: unknown, within: unknown): number[] | undefined {
  if (!Array.isArray(within)) return undefined;
  if (sameData(within, clause)) return [];
  for (const [index, child] of within.entries()) {
    const rest = indexesTo(clause, child);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

/** A server's refusal of what `withLocked` gave, as one of the reader's filter. Undefined where the locked rules are to blame. */
export function readersPart(
  error: SpecError,
  { sent, locked, filter }: Record<'sent' | 'locked' | 'filter', Spec>,
): SpecError | undefined {
  if (isEmptySpec(locked)) return error;
  const clause = error.path.reduce((spec: unknown, index) => (spec as unknown[] | null)?.[index], sent);
  if (isEmptySpec(simplify(filter)) || indexesTo(clause, locked)) return undefined;
  const { message, code, params } = error;
  return new SpecError(message, indexesTo(clause, filter), { code, params } as Coded);
}
