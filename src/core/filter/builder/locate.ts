import { sameData } from '../../base/data/same-data.js';
import { AGGREGATES, QUANTIFIERS, type Spec } from '../../spec/format/types.js';
import { nodesOf } from './group.js';
import type { FilterGroup } from './nodes.js';

const OVER_RELATIONS: readonly unknown[] = [...QUANTIFIERS, ...AGGREGATES];

/** The ids of the rules that a `SpecError`'s path leads to. Equal rules share their fault, so all are given. */
export function rulesAt(root: FilterGroup, spec: Spec, path: readonly number[]): string[] {
  let clause: unknown = spec;
  let prefix = '';
  for (const index of path) {
    if (!Array.isArray(clause)) return [];
    if (OVER_RELATIONS.includes(clause[0])) prefix += `${clause[1]}__`;
    clause = clause[index];
  }
  return nodesOf(root).flatMap((node) =>
    node.kind === 'rule' &&
    node.spec &&
    node.scope.prefix === prefix &&
    sameData(node.negated ? node.spec[1] : node.spec, clause)
      ? node.id
      : [],
  );
}
