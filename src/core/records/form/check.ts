import { getZone } from '../../base/values/zone.js';
import { isRejected, writeEntry, type Entry, type Rejected } from '../../filter/input/entry.js';
import { valueFault } from '../../spec/check/argument.js';
import type { Scalar } from '../../spec/format/types.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import type { FieldPlan } from './fields.js';
import type { FormValue } from './types.js';
import { entriesIn } from './values.js';

export interface CheckMessages {
  required: string;
  /** For a value that is not of the field's type. */
  invalid(text: string): string;
  notJson: string;
  tooShort(least: number, length: number): string;
  tooLong(most: number, length: number): string;
  tooFew(least: number): string;
  tooMany(most: number): string;
  tooSmall(least: string): string;
  tooLarge(most: string): string;
}

export interface CheckContext {
  locale: string;
  timeZone: string;
  messages: CheckMessages;
}

function checkEntry(plan: FieldPlan, entry: Scalar | Rejected, context: CheckContext): string | undefined {
  const { locale, timeZone, messages } = context;
  const { type, special } = plan.target;
  if (isRejected(entry)) return entry.message;
  if (valueFault(entry, type, special)) return messages.invalid(String(entry));
  const { read, compare } = comparableOf(plan.target);
  const zone = getZone(timeZone);
  function order(bound: Entry): number {
    const key = bound === undefined ? undefined : read(bound, zone);
    return key === undefined ? 0 : compare(read(entry, zone)!, key);
  }
  const { min, max } = plan.field;
  const typing = special?.own && special.typing;
  if (order(min) < 0) return messages.tooSmall(writeEntry(min, type, locale, typing));
  return order(max) > 0 ? messages.tooLarge(writeEntry(max, type, locale, typing)) : undefined;
}

function checkJson(text: string, messages: CheckMessages): string[] {
  try {
    JSON.parse(text);
    return [];
  } catch {
    return [messages.notJson];
  }
}

/** What is wrong with a value, as far as can be told without the server. */
export function checkValue(plan: FieldPlan, value: FormValue, context: CheckContext): string[] {
  const { messages } = context;
  const entries = entriesIn(value) as (Scalar | Rejected)[];
  if (!entries.length) return plan.required ? [messages.required] : [];
  if (plan.shape === 'file') return [];
  if (plan.shape === 'json')
    return isRejected(entries[0]) ? [entries[0].message] : checkJson(String(value), messages);
  const faults = entries.flatMap((entry) => checkEntry(plan, entry, context) ?? []);
  if (faults.length) return [...new Set(faults)];

  const { minLength = 0, maxLength = Infinity } = plan.field;
  const isList = plan.shape === 'list';
  // As the server counts: in code points, without the spaces that it strips.
  const length = isList ? entries.length : [...String(value).trim()].length;
  if (length < minLength) return [isList ? messages.tooFew(minLength) : messages.tooShort(minLength, length)];
  if (length > maxLength) return [isList ? messages.tooMany(maxLength) : messages.tooLong(maxLength, length)];
  return [];
}
