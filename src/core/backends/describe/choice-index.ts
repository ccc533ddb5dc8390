import type { ScalarType } from '../../base/values/value-types.js';
import type { Scalar } from '../../spec/format/types.js';
import type { Choice } from '../../spec/schema/types.js';
import { identity } from './choices.js';

/** Finds the first choice that holds a value. */
export function choiceIndex(
  choices: readonly Choice[],
  type: ScalarType,
): (value: Scalar) => Choice | undefined {
  const byValue = new Map(choices.toReversed().map((choice) => [identity(choice.value, type), choice]));
  return (value) => byValue.get(identity(value, type));
}
