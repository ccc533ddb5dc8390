import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { isLookup, type Lookup } from '../../spec/format/lookups.js';
import { isRelative } from '../../spec/format/period.js';
import type { Spec } from '../../spec/format/types.js';
import { resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import { and } from '../../spec/write/combine.js';
import { NO_PREFIX, realPath } from '../../spec/write/map-fields.js';
import { combineFilters } from '../saved/combine-filters.js';
import type { Parameter } from './query-string.js';
import { createReport, type Ignored, type ImportOptions, type ImportResult } from './report.js';

export interface DjangoImportOptions extends ImportOptions {
  /** The view's `search_fields`. Without them, a search is named as a problem. */
  searchFields?: readonly string[];
  /** More parameters that filter nothing, such as `utm_source`. @default [] */
  ignore?: readonly string[];
}

export interface NamedField {
  path: string;
  target: Target;
  lookup: Lookup;
}

/** The field and lookup that a parameter's name stands for. A field that is named like a lookup wins, as in Django. */
export function fieldOf(name: string, { schema, fieldMapping }: ImportOptions): NamedField {
  const real = realPath(name, fieldMapping, NO_PREFIX);
  const whole = attempt(() => resolvePath(rootOf(schema), real));
  if (!(whole instanceof SpecError)) return { path: real, target: whole, lookup: 'exact' };
  const [, path = '', lookup = ''] = /^(.+)__([a-z]+)$/.exec(real) ?? [];
  if (!isLookup(lookup) || isRelative(lookup)) throw whole;
  return { path, target: resolvePath(rootOf(schema), path), lookup };
}

export interface Dialect {
  /** Why a parameter filters nothing, where it does not. */
  whyIgnored(parameter: Parameter): Ignored | undefined;
  translate(parameter: Parameter): Spec;
  /** Parameters with the same key go into one `filter()` call, and so are about the same related row. */
  callOf(parameter: Parameter): string;
}

export function importParameters(
  parameters: readonly Parameter[],
  dialect: Dialect,
  options: DjangoImportOptions,
): ImportResult {
  const { schema, allowRegex, ignore = [] } = options;
  const report = createReport(options);
  const calls = new Map<string, Spec>();
  for (const parameter of parameters) {
    const { name, source } = parameter;
    const why: Ignored | undefined = ignore.includes(name)
      ? ['ignored_turned_off', 'It is listed in "ignore".']
      : dialect.whyIgnored(parameter);
    const spec = why
      ? report.ignore(source, why)
      : report.carry(
          source,
          name,
          () => checkSpec(dialect.translate(parameter), { schema, allowRegex }).spec,
        );
    const call = dialect.callOf(parameter);
    calls.set(call, and(calls.get(call) ?? [], spec));
  }
  const specs = [...calls.values()];
  const spec = attempt(() => combineFilters('and', specs, options));
  if (!(spec instanceof SpecError)) return report.finish(spec);
  const source = parameters.map((parameter) => parameter.source).join('&');
  return report.finish(
    and(
      ...specs,
      report.carry(source, 'filters', () => {
        throw spec;
      }),
    ),
  );
}
