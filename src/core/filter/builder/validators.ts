import { findTarget, keySteps, pathOf, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import type { Validator } from './nodes.js';

/** The app's validator for a path. A relation and its key are one value, so that of either is for both. */
export function validatorFor(
  validate: Readonly<Record<string, Validator>>,
  schema: Schema,
  path: string,
): Validator {
  function valueAt(each: string): string | undefined {
    const target = findTarget(rootOf(schema), each);
    return target && pathOf([...target.steps, ...keySteps(target.field)]);
  }
  return (value, about) =>
    Object.entries(validate)
      .map(([key, check]) => (valueAt(key) === valueAt(path) ? check?.(value, about) : undefined))
      .find(Boolean);
}
