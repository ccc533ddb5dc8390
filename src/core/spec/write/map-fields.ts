import { isDatePart } from '../../base/values/date-parts.js';
import type { Names } from '../check/check-tree.js';
import type { ExpressionSpec, FieldMapping, Like } from '../format/types.js';
import { rewrite } from './rewrite.js';

/** The path to the rows that a clause is about, as written and as it really is: '' or ending in `__`. */
export interface Prefix {
  written: string;
  real: string;
}

export const NO_PREFIX: Prefix = { written: '', real: '' };

function replaceName(path: string, mapping: FieldMapping): string | undefined {
  let name: string | undefined;
  for (const key of Object.keys(mapping)) {
    if ((path === key || path.startsWith(`${key}__`)) && key.length > (name?.length ?? -1)) name = key;
  }
  if (name === undefined) return undefined;
  const real = mapping[name]!;
  const rest = path.slice(name.length);
  // With { artist: 'artist__name' }, 'artist__id' still goes through the relation.
  const hidesRelation = real.startsWith(`${name}__`) && rest && !rest.slice(2).split('__').every(isDatePart);
  return hidesRelation ? undefined : real + rest;
}

/** Real paths start at the root, so inside a quantifier a name applies only if it leads through that relation. */
export function realPath(path: string, mapping: FieldMapping | undefined, prefix: Prefix): string {
  if (!mapping) return path;
  for (const name of [prefix.written + path, prefix.real + path, path]) {
    const real = replaceName(name, mapping);
    if (real?.startsWith(prefix.real) && real !== prefix.real + path) return real.slice(prefix.real.length);
  }
  return path;
}

export function extendPrefix(prefix: Prefix, written: string, real: string): Prefix {
  return { written: `${prefix.written}${written}__`, real: `${prefix.real}${real}__` };
}

/** A mapping as the check reads it. */
export const namesIn = (mapping: FieldMapping, prefix = NO_PREFIX): Names => ({
  real: (path) => realPath(path, mapping, prefix),
  inside: (path) => namesIn(mapping, extendPrefix(prefix, path, realPath(path, mapping, prefix))),
});

/** The spec with real paths in place of friendly names, for sending to a server. */
export function mapFields<Given extends ExpressionSpec>(
  spec: Given,
  fieldMapping: FieldMapping,
): Like<Given> {
  const enter = (prefix: Prefix, path: string): Prefix =>
    extendPrefix(prefix, path, realPath(path, fieldMapping, prefix));
  return rewrite(spec, {
    path: (path, within) => realPath(path, fieldMapping, within.reduce(enter, NO_PREFIX)),
  });
}
