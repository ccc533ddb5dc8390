import { checkSpec } from '../check/check.js';
import { resolveToMany } from '../check/check-tree.js';
import { checkRule } from '../check/rule.js';
import { isLookup } from '../format/lookups.js';
import {
  COMPARATORS,
  type AggregateName,
  type Quantifier,
  type Spec,
  type SpecOptions,
  type WithExpressions,
} from '../format/types.js';
import { findTarget, rootOf } from '../schema/path.js';
import type { RelationField, Schema } from '../schema/types.js';
import { join } from './combine.js';
import type { ExpressionQ } from './q-expressions.js';
import type { Keywords, Root, ToMany } from './q-types.js';

type Quantify<R extends RelationField> = <Path extends keyof ToMany<R> & string>(
  path: Path,
  where?: ToMany<R>[Path] extends infer Related extends RelationField
    ? Keywords<Related> | ((q: Q<Related>) => Spec)
    : never,
) => Spec;

export interface Q<R extends RelationField> {
  /** Rows that match every keyword, as Django's `Q(**keywords)`. */
  (keywords: Keywords<R>): Spec;
  /** Rows with at least one related row that matches. */
  any: Quantify<R>;
  /** Rows whose related rows all match, which is true of none. */
  all: Quantify<R>;
  /** Rows with no related row that matches. */
  none: Quantify<R>;
}

type QOptions = Pick<SpecOptions, 'allowRegex' | 'allowExpressions'>;

type Where = Keywords<RelationField> | ((q: Q<RelationField>) => Spec);

const AGGREGATE_LOOKUPS = [...COMPARATORS, 'in', 'range', 'isnull'];

function build(from: RelationField, options: QOptions): Q<RelationField> {
  function rule([keyword, argument]: [string, unknown]): Spec {
    const cut = keyword.lastIndexOf('__');
    const last = keyword.slice(cut + 2);
    // As in Django, a field named like a lookup wins.
    const endsInLookup = cut > 0 && isLookup(last) && !findTarget(from, keyword);
    const [lookup, path] = endsInLookup ? [last, keyword.slice(0, cut)] : ['exact', keyword];
    return checkRule({ lookup, path, argument }, path, from, options.allowRegex, []).spec;
  }

  function specOver(path: string, where: Where = {}): Spec {
    const related = build(resolveToMany(from, path).field as RelationField, options);
    return typeof where === 'function' ? where(related) : related(where);
  }

  const quantify =
    (quantifier: Quantifier): Quantify<RelationField> =>
    (path, where) => [quantifier, path, specOver(path, where)];

  const checked = (spec: unknown): Spec =>
    checkSpec(spec, { ...options, schema: from.fields }, { from }).spec;

  function measure(name: AggregateName, path: string, where: Where | undefined, ...of: string[]): object {
    const aggregate = [name, path, specOver(path, where), ...of];
    return Object.fromEntries(
      AGGREGATE_LOOKUPS.map((lookup) => [
        lookup,
        (argument: unknown) => checked([lookup, aggregate, argument]),
      ]),
    );
  }

  const total = (name: AggregateName) => (path: string, of: string, where?: Where) =>
    measure(name, path, where, of);

  const q = (keywords: Keywords<RelationField>): Spec => join('and', Object.entries(keywords).map(rule));
  return Object.assign(q, {
    any: quantify('any'),
    all: quantify('all'),
    none: quantify('none'),
    compare: (path: string, lookup: string, field: string) => checked([lookup, path, { field }]),
    count: (path: string, where?: Where) => measure('count', path, where),
    sum: total('sum'),
    avg: total('avg'),
    min: total('min'),
    max: total('max'),
  });
}

/** Makes `q`, which writes specs as Django writes filters: `q({ album__title__icontains: 'live' })`. */
export function createQ<const S extends Schema>(
  schema: S,
  options: WithExpressions<QOptions>,
): ExpressionQ<Root<S>>;
export function createQ<const S extends Schema>(
  schema: S,
  options?: Pick<SpecOptions, 'allowRegex'>,
): Q<Root<S>>;
export function createQ(schema: Schema, options: QOptions = {}): unknown {
  return build(rootOf(schema), options);
}
