import { describe, type DescribeOptions } from '../../backends/describe/describe.js';
import { createFormatter } from '../../backends/describe/format.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Aggregate } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import type { Spec } from '../../spec/format/types.js';
import { labelOf } from '../../spec/schema/labels.js';
import { keySteps, targetOf, type Target } from '../../spec/schema/path.js';
import type { Field, RelationField } from '../../spec/schema/types.js';
import type { ExpressionVerdict } from './explain.js';

/** `describe` for a checked spec about the rows of a relation, where `pk` is that relation's key. */
export function describeIn(
  relation: RelationField,
  spec: Spec,
  options: Pick<DescribeOptions, 'locale' | 'messages'>,
): string {
  const key = keySteps(relation)[0]!;
  const pk: Field = { ...key.field, label: labelOf(key), choices: relation.choices ?? key.field.choices };
  return describe(spec, {
    ...options,
    schema: { pk, ...relation.fields },
    allowRegex: true,
    allowExpressions: true,
  });
}

/** What a row holds at a field, as people read it. */
export function heldText(
  value: unknown,
  { steps }: Target,
  locale: string,
  { nothing, ...words }: Record<'yes' | 'no' | 'nothing', string>,
): string {
  if (value === null || value === '') return nothing;
  if (value instanceof Date) return value.toJSON() ?? nothing;
  return createFormatter(targetOf(steps), { ...words, locale, timeZone: 'UTC' }, 'evidence')(value);
}

/** What a row holds at the two fields of a comparison, or its count or total, as people read it. */
export function expressionEvidence(
  verdict: ExpressionVerdict & { kind: 'comparison' | 'aggregate' },
  relation: RelationField,
  locale: string,
  words: Record<'yes' | 'no' | 'nothing', string>,
): string[] {
  const options = { schema: relation.fields, allowRegex: true, allowExpressions: true };
  const { clause } = checkSpec(verdict.spec, options, { from: relation });
  if (verdict.kind === 'comparison') {
    const { target, other } = clause as Comparison;
    return [target, other].map((each, i) => heldText(verdict.values[i], each, locale, words));
  }
  const { name, of, rule } = clause as Aggregate;
  return [heldText(verdict.value, name === 'min' || name === 'max' ? of! : rule.target, locale, words)];
}
