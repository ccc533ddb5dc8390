import { coded } from '../../base/text/codes.js';
import { checkLeniently } from '../../spec/check/check-tree.js';
import { SpecError } from '../../spec/format/error.js';
import type { ExpressionSpec, Like, Spec, SpecOptions } from '../../spec/format/types.js';
import { and, not, or } from '../../spec/write/combine.js';
import { hasTie, relationsOf, toSpec, toTied, untie, type Tied } from './untie.js';

export interface CombineOptions extends Pick<SpecOptions, 'schema' | 'allowRegex' | 'allowExpressions'> {
  /** Whether the result may gain quantifiers, which a classic server cannot read. @default true */
  allowQuantifiers?: boolean;
}

/** Undefined where there is no condition. A rule that does not fit the schema stays as it is, and ties nothing. */
function read(
  spec: ExpressionSpec,
  { schema, allowRegex, allowExpressions }: CombineOptions,
): Tied | undefined {
  const clause = checkLeniently(spec, { schema, allowRegex, allowExpressions });
  return clause && toTied(clause);
}

const tiesIn = (node: Tied): string[] => [...relationsOf(node)].filter((relation) => hasTie(node, relation));

const untieAll = (node: Tied, relations: readonly string[], options: CombineOptions): Spec =>
  toSpec(relations.reduce((each, name) => untie(each, name, options.allowQuantifiers ?? true), node));

/** Rows that every filter selects on its own, as with chained `filter()` calls. */
function intersect(specs: readonly ExpressionSpec[], options: CombineOptions): Spec {
  const nodes = specs.flatMap((spec) => read(spec, options) ?? []);
  // One filter can keep its plain rules on a relation, and one with a tie of its own needs that most.
  const keepers = new Map<string, Tied>();
  for (const relationsIn of [tiesIn, relationsOf]) {
    for (const node of nodes)
      for (const relation of relationsIn(node)) if (!keepers.has(relation)) keepers.set(relation, node);
  }
  const taken = (node: Tied): string[] => [...relationsOf(node)].filter((name) => keepers.get(name) !== node);
  return and(...nodes.map((node) => untieAll(node, taken(node), options)));
}

/**
 * Combines filters as sets of rows, so that each keeps its own meaning: rows in all of them, in any, or in none.
 * Plain `and` and `not` do not: they change which rules are about the same related row.
 * @throws SpecError where no spec can say it.
 */
export function combineFilters<Given extends ExpressionSpec>(
  how: 'and' | 'or' | 'not',
  specs: readonly Given[],
  options: CombineOptions,
): Like<Given> {
  if (how === 'and') return intersect(specs, options);
  const nodes = specs.flatMap((spec) => read(spec, options) ?? []);
  const hasEveryRow = nodes.length < specs.length;
  if (how === 'or') return hasEveryRow ? [] : or(...nodes.map(toSpec));
  if (hasEveryRow)
    throw new SpecError(
      'A filter with no rules selects every row, so none would be left.',
      [],
      coded('nothing_left'),
    );
  return and(...nodes.map((node) => not(untieAll(node, tiesIn(node), options))));
}
