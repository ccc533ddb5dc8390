import type { SpecOptions } from '../format/types.js';
import { namesIn } from '../write/map-fields.js';
import { checkTree, type Checked, type Extras } from './check-tree.js';

/** Checks a whole spec against the schema, or throws a `SpecError`. */
export function checkSpec(input: unknown, options: SpecOptions, extras?: Extras): Checked {
  const names = options.fieldMapping ? namesIn(options.fieldMapping) : undefined;
  return checkTree(input, options, { ...extras, names, keepsFaults: false }) as Checked;
}
