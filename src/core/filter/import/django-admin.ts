import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { lookups } from '../../spec/format/lookups.js';
import type { Spec } from '../../spec/format/types.js';
import { pathOf } from '../../spec/schema/path.js';
import { join, not, or } from '../../spec/write/combine.js';
import { fieldOf, importParameters, type DjangoImportOptions, type NamedField } from './django-parameters.js';
import { adminTerms, searchFor } from './django-search.js';
import { readParameters, valuesOf, type Parameter } from './query-string.js';
import type { ImportResult } from './report.js';

const SHOWN = 'It changes how the rows are shown, and not which.';

const NOT_FILTERS: Readonly<Record<string, string>> = {
  o: 'It orders the rows.',
  p: 'It picks a page.',
  e: 'It says that the admin refused an earlier address.',
  all: SHOWN,
  _facets: SHOWN,
  _popup: SHOWN,
  _to_field: SHOWN,
};

const PRESERVED = '_changelist_filters';
const IS_EMPTY = /__isempty$/;

function booleanOf(value: string): boolean | string {
  return /^(?:1|t|true)$/i.test(value) || (/^(?:0|f|false)$/i.test(value) ? false : value);
}

function ruleOf({ path, target, lookup }: NamedField, value: string): Spec {
  if (lookup === 'isnull') return ['isnull', path, !/^(?:|0|false)$/i.test(value)];
  const read = (text: string): boolean | string => (target.type === 'boolean' ? booleanOf(text) : text);
  const isList = lookups[lookup] === 'list' || lookups[lookup] === 'pair';
  return [lookup, path, isList ? value.split(',').map(read) : read(value)];
}

function emptinessOf({ path, target }: NamedField, value: string): Spec {
  if (value !== '0' && value !== '1')
    throw new SpecError(
      'Write 1 for empty, or 0 for not empty.',
      [],
      coded('invalid_value', { value: quote(value), path }),
    );
  const isEmpty = or(['isnull', path, true], target.field.type === 'text' ? ['exact', path, ''] : []);
  return value === '1' ? isEmpty : not(isEmpty);
}

/** On the page of one object, the list's own query string travels inside one parameter. */
function unwrap(parameters: readonly Parameter[]): readonly Parameter[] {
  return parameters.flatMap((parameter) =>
    parameter.name === PRESERVED ? readParameters(`?${valuesOf(parameter).at(-1)}`) : parameter,
  );
}

/**
 * Reads the address, or the query string, of a list in the Django admin.
 * @throws SpecError where the input is no query string at all, or is past a spec's limits.
 */
export function importDjangoAdmin(
  input: string | URL | URLSearchParams,
  options: DjangoImportOptions,
): ImportResult {
  const named = (name: string): NamedField => fieldOf(name.replace(IS_EMPTY, ''), options);
  return importParameters(
    unwrap(readParameters(input)),
    {
      whyIgnored: ({ name }) =>
        Object.hasOwn(NOT_FILTERS, name) ? ['ignored_not_a_filter', NOT_FILTERS[name]!] : undefined,
      translate(parameter) {
        const { name } = parameter;
        const values = valuesOf(parameter);
        if (name === 'q') return searchFor(adminTerms(values.at(-1)!), options.searchFields);
        const field = named(name);
        if (IS_EMPTY.test(name)) return emptinessOf(field, values.at(-1)!);
        return join(
          'or',
          values.map((value) => ruleOf(field, value)),
        );
      },
      // Each of `list_filter` is one call, about one field.
      callOf({ name }) {
        const field = attempt(() => named(name));
        return field instanceof SpecError || name === 'q' ? `?${name}` : pathOf(field.target.steps);
      },
    },
    options,
  );
}
