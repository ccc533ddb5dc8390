import { fromJson } from '../format/json.js';
import type { ExpressionSpec, Spec, SpecOptions, WithExpressions } from '../format/types.js';
import { checkSpec } from './check.js';

/**
 * Checks a spec, or its JSON text, against the schema, and returns a copy as it was written.
 * @throws SpecError for the first bad clause.
 */
export function parseSpec(input: unknown, options: WithExpressions<SpecOptions>): ExpressionSpec;
export function parseSpec(input: unknown, options: SpecOptions): Spec;
export function parseSpec(input: unknown, options: SpecOptions): Spec {
  return checkSpec(typeof input === 'string' ? fromJson(input) : input, options).spec;
}
