import { toGetter } from '../../base/data/accessor.js';
import { isObject } from '../../base/data/is-object.js';
import { formatDate, formatTime } from '../../base/values/iso.js';
import { valueTypes } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import { readEntry, type EntryMessages, type Rejected } from '../../filter/input/entry.js';
import { toJsonArgument, valueFault } from '../../spec/check/argument.js';
import type { Scalar } from '../../spec/format/types.js';
import { keySteps } from '../../spec/schema/path.js';
import type { FieldPlan } from './fields.js';
import type { FormValue } from './types.js';

export interface ValueContext {
  timeZone: string;
  messages: EntryMessages;
}

/** A related row's key, whether it came nested or bare. */
export function keyIn({ field }: FieldPlan, held: unknown): unknown {
  return keySteps(field).reduce(
    (value, { name }) => (isObject(value) ? toGetter<object>(name)(value) : value),
    held,
  );
}

function entryIn(
  plan: FieldPlan,
  held: unknown,
  { timeZone, messages }: ValueContext,
): Scalar | Rejected | null {
  const { type } = plan.target;
  const key = keyIn(plan, held);
  if (key == null || key === '') return null;
  if (key instanceof Date && (type === 'date' || type === 'time') && !Number.isNaN(+key))
    return (type === 'date' ? formatDate : formatTime)(
      valueTypes[type].read(key, getZone(timeZone)) as number,
    );
  const value = toJsonArgument(key);
  return valueFault(value, type)
    ? (readEntry(String(value), type, 'en', messages) ?? null)
    : (value as Scalar);
}

/** What a field's editor starts with. */
export function initialValue(plan: FieldPlan, context: ValueContext): FormValue {
  const { shape, held } = plan;
  if (shape === 'json')
    return held == null
      ? null
      : JSON.stringify(held, (_, value) => (typeof value === 'bigint' ? String(value) : value), 2);
  return shape === 'list'
    ? [held].flat().flatMap((each) => entryIn(plan, each, context) ?? [])
    : entryIn(plan, held, context);
}

/** The values in an editor: none, one or several. Text of nothing but spaces is none, as it is to Django. */
export const entriesIn = (value: FormValue): (Scalar | Rejected | Blob)[] =>
  [value]
    .flat()
    .filter((entry): entry is Scalar => entry !== null && (typeof entry !== 'string' || !!entry.trim()));
