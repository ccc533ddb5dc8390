import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { splitUrl } from '../../base/url/split-url.js';
import { parseSpec } from '../check/parse.js';
import { SpecError } from '../format/error.js';
import { toJson } from '../format/json.js';
import type { ExpressionSpec, Spec, SpecOptions, WithExpressions } from '../format/types.js';
import { isEmptySpec, simplify } from './combine.js';

interface ParamOptions {
  /** The query parameter. @default 'filter' */
  name?: string;
}

/** A query string, a whole or relative URL, or their parsed forms. */
type Query = string | URL | URLSearchParams;

function toParams(query: Query): URLSearchParams {
  if (typeof query !== 'string')
    return new URLSearchParams('searchParams' in query ? query.searchParams : query);
  const text = query.trim();
  // In a bare query string, "?" and "#" come after an "=" and belong to a value.
  const isUrl = /^(?:[a-z][a-z\d+.-]*:\/\/|\.*\/|[^=?#]*[?#])/i.test(text);
  return new URLSearchParams(isUrl ? splitUrl(text).query : text);
}

/** Query parameters that hold the spec as JSON, beside those of `keep`. No condition is no parameter. */
export function specToParams(
  spec: ExpressionSpec,
  { name = 'filter', keep = '' }: ParamOptions & { /** Other parameters to keep. */ keep?: Query } = {},
): URLSearchParams {
  const params = toParams(keep);
  if (isEmptySpec(simplify(spec))) params.delete(name);
  else params.set(name, toJson(spec));
  return params;
}

/**
 * The spec in a URL's query, checked. A missing or empty parameter is no condition.
 * @throws SpecError where it is damaged, repeated, or no longer fits the schema.
 */
export function specFromParams(
  query: Query,
  options: WithExpressions<ParamOptions & SpecOptions>,
): ExpressionSpec;
export function specFromParams(query: Query, options: ParamOptions & SpecOptions): Spec;
export function specFromParams(
  query: Query,
  { name = 'filter', ...options }: ParamOptions & SpecOptions,
): Spec {
  const [text, ...more] = toParams(query).getAll(name);
  if (more.length)
    throw new SpecError(
      `The parameter ${quote(name)} is repeated. Join its specs with "and".`,
      [],
      coded('repeated_parameter', { name }),
    );
  return text ? parseSpec(text, options) : [];
}
