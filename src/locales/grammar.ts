import type { Period, PeriodUnit } from '../core/spec/format/period.js';

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Picks the form that a language has for a number. `#` in it stands for the number. */
export function pluralIn(language: string): (count: number, forms: Forms, written?: string) => string {
  const rules = new Intl.PluralRules(language);
  return (count, forms, written = String(count)) =>
    (forms[rules.select(count)] ?? forms.other).replace('#', () => written);
}

const LONGEST = 80;

/** Puts a name or a user's text between a language's quotation marks. */
export const quoteWith =
  (open: string, close: string) =>
  (text: string): string =>
    open + (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text) + close;

/** Sentences in a row, without those that do not apply. */
export const say = (...sentences: (string | false | undefined)[]): string =>
  sentences.filter(Boolean).join(' ');

/** A period as "the last N" or "the next N", where it is one of those. */
export function stretchOf([unit, from, to]: Period):
  { isPast: boolean; count: number; unit: PeriodUnit } | undefined {
  return from !== to && (from === 0 || to === 0)
    ? { isPast: to === 0, count: to - from + 1, unit }
    : undefined;
}
