import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { parseDate } from '../../base/values/iso.js';
import { isNumeric } from '../../base/values/value-types.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { lookups, readsText } from '../../spec/format/lookups.js';
import type { Period } from '../../spec/format/period.js';
import type { Spec } from '../../spec/format/types.js';
import { isToMany } from '../../spec/schema/path.js';
import { join } from '../../spec/write/combine.js';
import { fieldOf, importParameters, type DjangoImportOptions, type NamedField } from './django-parameters.js';
import { searchFilterTerms, searchFor } from './django-search.js';
import { readParameters, valuesOf, type Parameter } from './query-string.js';
import { refuse, type Ignored, type ImportResult } from './report.js';

export interface DjangoFilterImportOptions extends DjangoImportOptions {
  /** The parameters whose filter is a `MultipleChoiceFilter` or a `ModelMultipleChoiceFilter`. @default [] */
  multiple?: readonly string[];
  /** Whether the view uses the filters of `django_filters.rest_framework`, which read booleans in another way. */
  restFramework?: boolean;
}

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

// What each of django-filter's two BooleanFilters reads. Each ignores any other value.
const PLAIN_BOOLEAN = /^(?:[Tt]rue|[Ff]alse|2|3)$/;
const REST_BOOLEAN = /^(?:true|false|1|0)$/i;

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

function booleanOf(value: string, restFramework: boolean | undefined): boolean {
  const [isPlain, isRest] = [PLAIN_BOOLEAN.test(value), REST_BOOLEAN.test(value)];
  if (!isPlain && !isRest)
    throw new SpecError(
      'Write true or false.',
      [],
      coded('invalid_value', { value: quote(value), expected: 'boolean' }),
    );
  if (isPlain !== isRest && restFramework === undefined)
    refuse(
      'ambiguous_rule',
      `It depends on the filter's class: the BooleanFilter of django_filters${isRest ? '' : '.rest_framework'} ` +
        'ignores this value, and the other reads it. Write true or false, or pass restFramework.',
    );
  return /^(?:true|1|2)$/i.test(value);
}

const isFlag = ({ target, lookup }: NamedField): boolean => lookup === 'isnull' || target.type === 'boolean';

const isSelect = ({ target, lookup }: NamedField): boolean =>
  lookup === 'exact' && (target.field.type === 'relation' || target.scalar.choices !== undefined);

const isList = ({ lookup }: NamedField): boolean => lookups[lookup] === 'list' || lookups[lookup] === 'pair';

function listOf({ target, lookup }: NamedField, value: string): string[] {
  // A blank item is empty text to a text field, and null to any other.
  const keepsBlanks = lookup === 'range' || target.field.type === 'text';
  const items = value.split(',').map((item) => item.trim());
  return items.filter((item) => item || keepsBlanks);
}

function ruleOf(field: NamedField, written: string, name: string, isRangeEnd: boolean): Spec {
  const { path, target, lookup } = field;
  if (isList(field)) return [lookup, path, listOf(field, written)];
  const value = target.scalar.choices?.some((choice) => choice.value === written) ? written : written.trim();
  const day = target.type === 'datetime' ? `${path}__date` : path;
  if (lookup === 'exact' && target.type.startsWith('date') && Object.hasOwn(PERIODS, value))
    return ['during', day, PERIODS[value]!];
  if (isRangeEnd && parseDate(value) !== undefined) {
    if (target.type === 'datetime' && name.endsWith('_max'))
      refuse(
        'ambiguous_rule',
        "It depends on the filter's class whether the last day counts whole. Add a time, or say which with fieldMapping.",
      );
    // DateFromToRangeFilter takes in the whole of its last day.
    return [lookup, day, value];
  }
  if (value === 'null' && isSelect(field) && !target.scalar.choices?.some((choice) => choice.value === value))
    return ['isnull', path, true];
  if (readsText(lookup) && isNumeric(target.type) && !PLAIN_NUMBER.test(value))
    refuse(
      'ambiguous_rule',
      "It depends on the filter's class: a NumberFilter respells the number first. Write it plainly.",
    );
  return [lookup, path, value];
}

/**
 * Reads the address, or the query string, of a view that uses django-filter, with or without Django REST Framework.
 * @throws SpecError where the input is no query string at all, or is past a spec's limits.
 */
export function importDjangoFilter(
  input: string | URL | URLSearchParams,
  options: DjangoFilterImportOptions,
): ImportResult {
  const { multiple = [], restFramework } = options;
  const parameters = readParameters(input);
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const isField = (name: string): boolean => !(attempt(() => fieldOf(name, options)) instanceof SpecError);
  const rangeEnd = (name: string): RegExpExecArray | null => (isField(name) ? null : RANGE_END.exec(name));

  function named(name: string): NamedField {
    const [, base, isStart] = rangeEnd(name) ?? [];
    if (base) return { ...fieldOf(base, options), lookup: isStart ? 'gte' : 'lte' };
    const chosen = isField(`${name}_lookup`) ? undefined : byName.get(`${name}_lookup`)?.values.at(-1);
    if (!chosen) return fieldOf(name, options);
    const field = fieldOf(`${name}__${chosen}`, options);
    if (isList(field) || field.lookup === 'isnull')
      refuse(
        'ambiguous_rule',
        `It depends on the filter's class how "${chosen}" reads the value. Write ${name}__${chosen}.`,
      );
    return field;
  }

  /** Whether the view's BooleanFilter is known to skip a value. */
  function skipsFlag(value: string): boolean {
    if (value === '' || value === 'unknown') return true;
    if (restFramework === undefined) return false;
    const [own, other] = restFramework ? [REST_BOOLEAN, PLAIN_BOOLEAN] : [PLAIN_BOOLEAN, REST_BOOLEAN];
    return !own.test(value) && other.test(value);
  }

  function whyIgnored({ name, values }: Parameter): Ignored | undefined {
    const field = isField(name) ? fieldOf(name, options) : undefined;
    // To a list, a space is one blank item.
    const isBlank = (value?: string): boolean => (field && isList(field) ? value : value?.trim()) === '';
    if (values.every(isBlank)) return ['ignored_no_value', 'It is blank.'];
    if (field) {
      const isUnknown = isFlag(field) && values.every((value) => value !== undefined && skipsFlag(value));
      return isUnknown ? ['ignored_no_value', 'It is neither yes nor no.'] : undefined;
    }
    if (LOOKUP_CHOICE.test(name) && byName.has(name.replace(LOOKUP_CHOICE, '')))
      return ['ignored_not_a_filter', 'It only names the lookup of another parameter.'];
    return NOT_FILTERS.test(name)
      ? ['ignored_not_a_filter', 'It changes how the rows are sent, and not which.']
      : undefined;
  }

  function translate(parameter: Parameter): Spec {
    const { name } = parameter;
    const written = valuesOf(parameter);
    if (name === 'search' && !isField(name))
      return searchFor(searchFilterTerms(written.at(-1)!), options.searchFields);
    const field = named(name);
    const values = [...new Set(written)];
    const takesSeveral = multiple.includes(name) || (isSelect(field) && isToMany(field.target.field));
    if (values.length > 1 && !takesSeveral)
      refuse(
        'ambiguous_rule',
        "It is repeated, so it depends on the filter's class: a MultipleChoiceFilter takes any value, and others " +
          'the last. Give one value, use __in, or list the name in "multiple".',
      );
    if (isFlag(field) && isList(field))
      refuse(
        'ambiguous_rule',
        "It depends on the filter's widget: the usual ones ignore a list of booleans. Give one value.",
      );
    const rules = values
      .filter((value) => !takesSeveral || value.trim())
      .map((value): Spec =>
        isFlag(field)
          ? [field.lookup, field.path, booleanOf(value, restFramework)]
          : ruleOf(field, value, name, rangeEnd(name) !== null),
      );
    return join('or', rules);
  }

  const callOf = ({ name }: Parameter): string => (rangeEnd(name) ? `?${rangeEnd(name)![1]}` : name);
  return importParameters(parameters, { whyIgnored, translate, callOf }, options);
}
