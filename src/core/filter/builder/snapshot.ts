import type { SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { nodesOf } from './group.js';
import type { FilterGroup, FilterRule, RuleProblem } from './nodes.js';

/** A rule that is on screen and not in the spec. `path` starts at the root. */
export type UnfinishedRule = RuleProblem & { id: string; path: string | undefined };

/** A filter at one step of its history. */
export interface Snapshot {
  root: FilterGroup;
  /** What the finished rules say. While there is an `error`, it still holds what is wrong. */
  spec: Spec;
  unfinished: readonly UnfinishedRule[];
  /** Why `spec` is invalid. Rules that do not fit the schema are in `root`, marked; nothing is emitted until they are gone. */
  error: SpecError | undefined;
  /** Why the last edit was not made: the spec would have passed a limit. */
  refusal: SpecError | undefined;
}

export function withTree({ spec, error }: Pick<Snapshot, 'spec' | 'error'>, root: FilterGroup): Snapshot {
  const unfinished = nodesOf(root)
    .filter((node): node is FilterRule => node.kind === 'rule' && node.problem !== undefined)
    .map(({ problem, id, target, scope, path }) => ({
      ...problem!,
      id,
      path: target && scope.prefix + path,
    }));
  return { root, spec, unfinished, error, refusal: undefined };
}
