import { choicesAt, findChoice } from '../../backends/describe/choices.js';
import { describe, type DescribeOptions } from '../../backends/describe/describe.js';
import { valueTypes } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { labelOf } from '../../spec/schema/labels.js';
import { keySteps, targetOf, type Target } from '../../spec/schema/path.js';
import type { Field, RelationField } from '../../spec/schema/types.js';

/** `describe` for a checked spec about the rows of a relation, where `pk` is that relation's key. */
export function describeIn(
  relation: RelationField,
  spec: Spec,
  options: Pick<DescribeOptions, 'locale' | 'messages'>,
): string {
  const key = keySteps(relation)[0]!;
  const pk: Field = { ...key.field, label: labelOf(key), choices: relation.choices ?? key.field.choices };
  return describe(spec, { ...options, schema: { pk, ...relation.fields }, allowRegex: true });
}

/** What a row holds at a field, as people read it. Dates and times stay as they were sent. */
export function heldText(
  value: unknown,
  { steps }: Target,
  locale: string,
  words: Record<'yes' | 'no' | 'nothing', string>,
): string {
  if (value === null || value === '') return words.nothing;
  if (value instanceof Date) return value.toJSON() ?? words.nothing;
  const whole = targetOf(steps);
  const { type } = whole;
  const choice = findChoice(choicesAt(whole, locale) ?? [], value as Scalar, type);
  if (choice || whole.special) return choice?.label ?? whole.special!.show(value, locale);
  const key = valueTypes[type].read(value, UTC);
  if (type === 'boolean') return key === undefined ? words.nothing : key ? words.yes : words.no;
  const isAmount = whole.field.type === 'integer' || type === 'decimal' || type === 'float';
  return isAmount && typeof key === 'number'
    ? key.toLocaleString(locale, { useGrouping: 'min2', maximumSignificantDigits: 21 })
    : String(value);
}
