import { parseDate } from '../../base/values/iso.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { lookups } from '../../spec/format/lookups.js';
import type { Period } from '../../spec/format/period.js';
import type { Spec } from '../../spec/format/types.js';
import { join } from '../../spec/write/combine.js';
import {
  fieldOf,
  importParameters,
  readSearch,
  type DjangoImportOptions,
  type NamedField,
} from './django-parameters.js';
import { readParameters, valuesOf, type Parameter } from './query-string.js';
import { refuse, type ImportResult } from './report.js';

const NOT_FILTERS = /^(?:o|ordering|page|page_size|limit|offset|cursor|format|csrfmiddlewaretoken)$/;
const RANGE_END = /^(.+)_(?:(min|after)|max|before)$/;
const LOOKUP_CHOICE = /_lookup$/;

// The choices of DateRangeFilter. Its "past 7 days" is today and the 7 before.
const PERIODS: Readonly<Record<string, Period>> = {
  today: ['day', 0, 0],
  yesterday: ['day', -1, -1],
  week: ['day', -7, 0],
  month: ['month', 0, 0],
  year: ['year', 0, 0],
};

// Before Django 2.2, a yes-or-no select sent 2 and 3.
const booleanOf = (value: string): boolean | string =>
  /^(?:true|1|2)$/i.test(value) || (/^(?:false|0|3)$/i.test(value) ? false : value);

const isFlag = ({ target, lookup }: NamedField): boolean => lookup === 'isnull' || target.type === 'boolean';

const isSelect = ({ target, lookup }: NamedField): boolean =>
  lookup === 'exact' && (target.field.type === 'relation' || target.scalar.choices !== undefined);

function ruleOf(field: NamedField, value: string, isRangeEnd: boolean): Spec {
  const { path, target, lookup } = field;
  const day = target.type === 'datetime' ? `${path}__date` : path;
  if (lookup === 'exact' && target.type.startsWith('date') && Object.hasOwn(PERIODS, value))
    return ['during', day, PERIODS[value]!];
  // DateFromToRangeFilter takes in the whole of its last day.
  if (isRangeEnd && parseDate(value) !== undefined) return [lookup, day, value];
  if (value === 'null' && isSelect(field) && !target.scalar.choices?.some((choice) => choice.value === value))
    return ['isnull', path, true];
  const read = (text: string): boolean | string => (isFlag(field) ? booleanOf(text) : text);
  if (lookups[lookup] !== 'list' && lookups[lookup] !== 'pair') return [lookup, path, read(value)];
  const items = value.split(',').map((item) => item.trim());
  return [lookup, path, items.filter((item) => item || lookup === 'range').map(read)];
}

/**
 * Reads the address, or the query string, of a view that uses django-filter, with or without Django REST Framework.
 * @throws SpecError where the input is no query string at all, or is past a spec's limits.
 */
export function importDjangoFilter(
  input: string | URL | URLSearchParams,
  options: DjangoImportOptions,
): ImportResult {
  const parameters = readParameters(input);
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const isField = (name: string): boolean => !(attempt(() => fieldOf(name, options)) instanceof SpecError);
  const rangeEnd = (name: string): RegExpExecArray | null => (isField(name) ? null : RANGE_END.exec(name));

  function named(name: string): NamedField {
    const [, base, isStart] = rangeEnd(name) ?? [];
    if (base) return { ...fieldOf(base, options), lookup: isStart ? 'gte' : 'lte' };
    const chosen = isField(`${name}_lookup`) ? undefined : byName.get(`${name}_lookup`)?.values.at(-1);
    return fieldOf(chosen ? `${name}__${chosen}` : name, options);
  }

  function whyIgnored({ name, values }: Parameter): string | undefined {
    if (values.every((value) => value?.trim() === '')) return 'It is blank.';
    if (isField(name)) {
      const isUnknown = isFlag(fieldOf(name, options)) && values.every((value) => value === 'unknown');
      return isUnknown ? 'It is neither yes nor no.' : undefined;
    }
    if (LOOKUP_CHOICE.test(name) && byName.has(name.replace(LOOKUP_CHOICE, '')))
      return 'It only names the lookup of another parameter.';
    return NOT_FILTERS.test(name) ? 'It changes how the rows are sent, and not which.' : undefined;
  }

  function translate(parameter: Parameter): Spec {
    const { name } = parameter;
    const values = [...new Set(valuesOf(parameter).map((value) => value.trim()))].filter(Boolean);
    if (name === 'search' && !isField(name)) {
      // SearchFilter also splits at commas.
      const text = values.at(-1)!.replace(/("[^"]*")|,/g, (_, phrase?: string) => phrase ?? ' ');
      return readSearch(text, options);
    }
    const field = named(name);
    if (values.length > 1 && !isSelect(field))
      refuse(
        'It is repeated, which means any value to some filters and the last to others. Use __in, or one value.',
      );
    const isRangeEnd = rangeEnd(name) !== null;
    return join(
      'or',
      values.map((value) => ruleOf(field, value, isRangeEnd)),
    );
  }

  const callOf = ({ name }: Parameter): string => (rangeEnd(name) ? `?${rangeEnd(name)![1]}` : name);
  return importParameters(parameters, { whyIgnored, translate, callOf }, options);
}
