import { attempt } from '../../spec/format/error.js';
import { fullPathOf } from '../../spec/schema/path.js';
import { canCompare, markField, valueIn } from './comparisons.js';
import type { Span } from './error.js';
import { readQuery, scopeOf, type ParseQueryOptions } from './parse.js';
import { findNamed } from './paths.js';
import { tokenAt } from './tokens.js';

/** A word that is read as a value, though a field of that name would fit there too, as in `title = name`. */
export interface Lookalike extends Span {
  text: string;
  /** What to write for the field. */
  asField: string;
}

export function lookalikesIn(text: string, options: ParseQueryOptions): Lookalike[] {
  const found: Lookalike[] = [];
  if (!options.allowExpressions) return found;
  attempt(() =>
    readQuery(text, scopeOf(options), undefined, (expected, start) => {
      if (expected.kind !== 'other') return;
      const { relation, target, lookup } = expected;
      const word = tokenAt(text, start);
      const other = word.kind === 'word' ? findNamed(word, relation) : undefined;
      const own = { path: fullPathOf(target), target };
      if (!other || other.path === own.path || text[word.end] === '(') return;
      if (canCompare(own, other, relation) && valueIn(word.text, target, lookup) !== undefined)
        found.push({ start, end: word.end, text: word.text, asField: markField(word.text) });
    }),
  );
  return found;
}
