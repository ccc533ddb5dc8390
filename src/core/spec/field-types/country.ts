import { comparableTypes } from '../../base/values/comparable-types.js';
import type { FieldType } from '../schema/special.js';
import type { Choice, CountryField } from '../schema/types.js';
import { COUNTRY_CODES } from './country-codes.js';

type Code = NonNullable<CountryField['code']>;

const lists = new Map<string, readonly Choice[]>();

/** Every country of ISO 3166-1, named and sorted for the locale. */
export function countryChoices(locale: string, code: Code = 'alpha2'): readonly Choice[] {
  const key = `${locale} ${code}`;
  if (!lists.has(key)) {
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    const { compare } = new Intl.Collator(locale);
    const choices = COUNTRY_CODES.match(/\w+/g)!.map((both) => ({
      value: code === 'alpha3' ? both.slice(2) : both.slice(0, 2),
      label: names.of(both.slice(0, 2))!,
    }));
    lists.set(
      key,
      choices.sort((a, b) => compare(a.label, b.label)),
    );
  }
  return lists.get(key)!;
}

/** A country's name, from either of its codes. A code that ISO does not list is given back. */
export function countryName(code: string, locale: string): string {
  return (
    countryChoices(locale, code.length === 3 ? 'alpha3' : 'alpha2').find(({ value }) => value === code)
      ?.label ?? code
  );
}

export const country: FieldType<CountryField> = {
  name: 'country',
  bind: ({ code = 'alpha2' }) => ({
    ...comparableTypes.text,
    base: 'text',
    lookups: ['exact', 'in', 'isnull'],
    expects: `an ISO 3166 country code, such as ${code === 'alpha3' ? 'FRA' : 'FR'}`,
    accepts: (value) => countryChoices('en', code).some((choice) => choice.value === value),
    choices: (locale) => countryChoices(locale, code),
    show: (value, locale) => countryName(String(value), locale),
  }),
};
