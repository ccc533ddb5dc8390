import { checkUnmapped } from '../../spec/check/check-tree.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { loadTree } from './load.js';
import type { FilterGroup, Scope } from './nodes.js';
import { optionsIn } from './scope.js';

/** The rules that an app sets. They are in no value, and no edit reaches them. */
export interface LockedRules {
  spec: Spec;
  /** Undefined where there is an `error`. */
  root: FilterGroup | undefined;
  /** Why they do not fit the schema. */
  error: SpecError | undefined;
}

/** Undefined where they hold no condition. */
export function loadLocked(spec: unknown, scope: Scope): LockedRules | undefined {
  const checked = attempt(() => checkUnmapped(spec, optionsIn(scope)));
  if (checked instanceof SpecError) return { spec: spec as Spec, root: undefined, error: checked };
  let ids = 0;
  return (
    checked.clause && {
      spec: checked.spec,
      root: loadTree(checked.clause, scope, () => `locked${ids++}`),
      error: undefined,
    }
  );
}
