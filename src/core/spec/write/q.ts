import { resolveToMany } from '../check/check.js';
import { checkRule } from '../check/rule.js';
import { isLookup } from '../format/lookups.js';
import type { Quantifier, Spec, SpecOptions } from '../format/types.js';
import { findTarget, rootOf } from '../schema/path.js';
import type { RelationField, Schema } from '../schema/types.js';
import { join } from './combine.js';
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

function build(from: RelationField, allowRegex: boolean | undefined): Q<RelationField> {
  function rule([keyword, argument]: [string, unknown]): Spec {
    const cut = keyword.lastIndexOf('__');
    const last = keyword.slice(cut + 2);
    // As in Django, a field named like a lookup wins.
    const endsInLookup = cut > 0 && isLookup(last) && !findTarget(from, keyword);
    const [lookup, path] = endsInLookup ? [last, keyword.slice(0, cut)] : ['exact', keyword];
    return checkRule({ lookup, path, argument }, path, from, allowRegex, []).spec;
  }

  function quantify(quantifier: Quantifier): Quantify<RelationField> {
    return (path, where = {} as never) => {
      const related = build(resolveToMany(from, path).field as RelationField, allowRegex);
      return [quantifier, path, typeof where === 'function' ? where(related) : related(where)];
    };
  }

  const q = (keywords: Keywords<RelationField>): Spec => join('and', Object.entries(keywords).map(rule));
  return Object.assign(q, { any: quantify('any'), all: quantify('all'), none: quantify('none') });
}

/** Makes `q`, which writes specs as Django writes filters: `q({ album__title__icontains: 'live' })`. */
export function createQ<const S extends Schema>(
  schema: S,
  options: Pick<SpecOptions, 'allowRegex'> = {},
): Q<Root<S>> {
  return build(rootOf(schema), options.allowRegex) as Q<Root<S>>;
}
