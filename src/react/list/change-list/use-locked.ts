import { useMemo } from 'react';
import type { Coded } from '../../../core/base/text/codes.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec, Spec, SpecOptions } from '../../../core/spec/format/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';

const NO_RULES: Spec = [];

/** The app's locked rules, checked. They count as none until there are `options` to check them by. */
export function useLocked(
  given: ExpressionSpec | undefined,
  options: SpecOptions | undefined,
): Spec | SpecError {
  const locked = useStable(given);
  return useMemo(() => {
    if (locked === undefined || !options) return NO_RULES;
    const checked = attempt(() => checkSpec(locked, options));
    if (!(checked instanceof SpecError)) return checked.clause ? checked.spec : NO_RULES;
    const { message, path, code, params } = checked;
    return new SpecError(`The locked rules cannot be used. ${message}`, path, { code, params } as Coded);
  }, [locked, options]);
}
