import type { DatePart } from '../../base/values/date-parts.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { Scalar } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { Choice } from '../../spec/schema/types.js';

// 2023 began on a Sunday, which is week_day 1.
const NAMED_PARTS: Partial<
  Record<DatePart, [count: number, unit: 'month' | 'weekday', date: (n: number) => number]>
> = {
  month: [12, 'month', (n) => Date.UTC(2023, n - 1)],
  week_day: [7, 'weekday', (n) => Date.UTC(2023, 0, n)],
  iso_week_day: [7, 'weekday', (n) => Date.UTC(2023, 0, n + 1)],
};

/** A relation with no choices of its own has those of its key. */
const listedAt = ({ field, scalar }: Target): readonly Choice[] | undefined =>
  field.choices ?? scalar.choices;

export function hasChoices(target: Target): boolean {
  const part = target.parts.at(-1);
  return part ? part in NAMED_PARTS : Boolean(listedAt(target)?.length ?? target.special?.choices);
}

/** The named values at a target: the field's choices, or months or weekdays. */
export function choicesAt(target: Target, locale: string): readonly Choice[] | undefined {
  if (!hasChoices(target)) return undefined;
  const part = target.parts.at(-1);
  if (!part) return listedAt(target) ?? target.special?.choices?.(locale);
  const [count, unit, date] = NAMED_PARTS[part]!;
  const names = new Intl.DateTimeFormat(locale, { [unit]: 'long', timeZone: 'UTC', calendar: 'gregory' });
  return Array.from({ length: count }, (_, i) => ({ value: i + 1, label: names.format(date(i + 1)) }));
}

/** What makes two values of a type the same one, so that "5" finds the choice 5. */
export function identity(value: Scalar, type: ScalarType): unknown {
  return valueTypes[type].read(value, UTC) ?? value;
}
