import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo } from '../../base/text/suggest.js';
import { checkSpec } from '../../spec/check/check.js';
import { resolveToMany } from '../../spec/check/check-tree.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { LIMITS } from '../../spec/format/shape.js';
import type { Combinator, ExpressionSpec, Spec, WithExpressions } from '../../spec/format/types.js';
import { rootOf } from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
import { isAtAggregate, readAggregate } from './aggregates.js';
import { checkAt, QueryError, type Span } from './error.js';
import { isConnective, QUANTIFIER_WORDS, SYMBOLS } from './operators.js';
import { readRule, requireQuantifiers, type QueryScope } from './parse-rule.js';
import { findPath, readPath } from './paths.js';
import { createReader, type OnExpect } from './reader.js';

export interface ParseQueryOptions {
  schema: Schema;
  /** Allows `regex` and `iregex`. A crafted pattern can run for ever, so trust the author. @default false */
  allowRegex?: boolean;
  /** Allows `any`, `all`, `no` and `has all of`, which a classic server cannot read. @default true */
  allowQuantifiers?: boolean;
  /** Allows periods such as `last 7 days`, which need `resolveRelative` before they are sent. @default true */
  allowRelativeDates?: boolean;
  /** Allows one field against another, and `count`, `sum`, `avg`, `min` and `max`. @default false */
  allowExpressions?: boolean;
}

// Brackets and `not`s can add up without adding levels. This bounds the stack; the spec's own limit is checked last.
const DEEPEST = LIMITS.levels * 4;

export function scopeOf(options: ParseQueryOptions): QueryScope {
  const { schema, allowRegex = false, allowQuantifiers = true, allowRelativeDates = true } = options;
  const { allowExpressions = false } = options;
  return {
    relation: rootOf(schema),
    prefix: '',
    allowRegex,
    allowQuantifiers,
    allowRelativeDates,
    allowExpressions,
  };
}

/** Reads text by recursive descent, and notes in `spans` where each clause stood. */
export function readQuery(
  text: string,
  root: QueryScope,
  spans?: Map<Spec, Span>,
  onExpect?: OnExpect,
): Spec {
  const reader = createReader(text, onExpect);
  const isAtEnd = (): boolean => reader.peek().kind === 'end' || reader.keyword() === ')';
  const grouped = (combinator: Combinator, specs: Spec[]): Spec =>
    specs.length > 1 ? [combinator, ...specs] : specs[0]!;

  function readOr(scope: QueryScope, depth: number): Spec {
    const specs = [readAnd(scope, depth)];
    while (reader.accept('or')) specs.push(readAnd(scope, depth));
    return grouped('or', specs);
  }

  function readAnd(scope: QueryScope, depth: number): Spec {
    const specs = [readTerm(scope, depth)];
    for (;;) {
      reader.expect({ kind: 'keyword', words: ['and', 'or'] });
      if (isAtEnd() || reader.keyword() === 'or') return grouped('and', specs);
      if (!reader.accept('and')) refuseStray(scope);
      specs.push(readTerm(scope, depth));
    }
  }

  /** Rules side by side mean `and`. But what follows a rule is more often a slip than an unknown field. */
  function refuseStray(scope: QueryScope): void {
    const { relation } = scope;
    const { kind, text: name } = reader.peek();
    const word = reader.keyword();
    if (word === '(' || word === 'not' || Object.hasOwn(QUANTIFIER_WORDS, word)) return;
    if (isAtAggregate(reader, scope)) return;
    const looksLikeRule =
      name.includes('.') || name.includes('`') || Object.hasOwn(SYMBOLS, reader.keyword(1));
    if (kind !== 'symbol' && (looksLikeRule || findPath(relation, name))) return;
    reader.expect({ kind: 'term', relation });
    const near =
      kind === 'word' ? nearestTo(name, ['and', 'or', ...Object.keys(relation.fields)]) : undefined;
    reader.refuse(['and', 'or'], '"and" or "or"', {
      near,
      advice: 'Text with spaces or signs goes in "quotes".',
    });
  }

  function readBracketed(scope: QueryScope, depth: number): Spec {
    const open = reader.take();
    const spec = readOr(scope, depth + 1);
    if (!reader.accept(')'))
      throw new QueryError('This bracket is never closed. Add ")".', open, coded('unclosed_bracket'));
    return spec;
  }

  function readQuantified(scope: QueryScope, depth: number): Spec {
    const word = reader.take();
    requireQuantifiers(scope, word);
    reader.expect({ kind: 'relation', relation: scope.relation });
    if (isAtEnd() || reader.peek().kind === 'symbol') reader.refuse('relation', 'a to-many relation');
    const name = reader.take();
    const { path } = readPath(name, scope.relation);
    const relation = checkAt(name, () => resolveToMany(scope.relation, path)).field as RelationField;
    reader.expect({ kind: 'keyword', words: ['where ('] });
    // Without brackets, a reader could not tell which rules are about the related row.
    if (reader.accept('where') && reader.keyword() !== '(')
      reader.refuse(['('], '"(" and the rules for the related rows');
    const inner: Spec =
      reader.keyword() === '('
        ? readBracketed({ ...scope, relation, prefix: `${scope.prefix}${path}__` }, depth)
        : [];
    return [QUANTIFIER_WORDS[word.text.toLowerCase()]!, path, inner];
  }

  function readTerm(scope: QueryScope, depth: number): Spec {
    const token = reader.peek();
    if (depth > DEEPEST) {
      throw new QueryError(
        `The text is nested more than ${LIMITS.levels} levels deep. Flatten its groups.`,
        token,
        coded('too_deep', { limit: LIMITS.levels }),
      );
    }
    reader.expect({ kind: 'term', relation: scope.relation, prefix: scope.prefix });
    // `no = 5` is about a field of that name.
    const isField =
      Object.hasOwn(scope.relation.fields, token.text) && Object.hasOwn(SYMBOLS, reader.keyword(1));
    const word = isField && token.kind !== 'symbol' ? '' : reader.keyword();
    let spec: Spec;
    if (word === '(') spec = readBracketed(scope, depth);
    else if (word === 'not' && reader.accept('not')) spec = ['not', readTerm(scope, depth + 1)];
    else if (Object.hasOwn(QUANTIFIER_WORDS, word)) spec = readQuantified(scope, depth);
    else if (isAtAggregate(reader, scope))
      spec = readAggregate(reader, scope, (related) => readOr(related, depth + 1));
    else if (token.kind === 'end' || token.kind === 'symbol' || isConnective(word))
      spec = reader.refuse('field', 'a field');
    else spec = readRule(reader, scope);
    spans?.set(spec, reader.since(token.start));
    return spec;
  }

  if (reader.peek().kind === 'end') {
    reader.expect({ kind: 'term', relation: root.relation });
    return [];
  }
  const spec = readOr(root, 0);
  if (reader.peek().kind !== 'end')
    throw new QueryError(
      'This bracket was never opened. Take it out.',
      reader.peek(),
      coded('unopened_bracket'),
    );
  return spec;
}

/**
 * Reads a filter written as text, such as `genre in ("Drama", "Comedy") and rating >= 7`. Blank text is no condition.
 * @throws QueryError for the first fault, with its place in the text.
 */
export function parseQuery(text: string, options: WithExpressions<ParseQueryOptions>): ExpressionSpec;
export function parseQuery(text: string, options: ParseQueryOptions): Spec;
export function parseQuery(text: string, options: ParseQueryOptions): Spec {
  if (typeof text !== 'string') throw new TypeError(`The query is ${quote(text)}. Pass a string.`);
  checkSpec([], options);
  // Text that was read in the wrong encoding has these, and would ask for other values than were meant.
  const damage = text.search(/[\0\ufffd]/);
  if (damage >= 0) {
    const span = { start: damage, end: damage + 1 };
    throw new QueryError(
      'This character is damaged. Type it again, or save the text as UTF-8.',
      span,
      coded('damaged_text'),
    );
  }
  const spans = new Map<Spec, Span>();
  const spec = readQuery(text, scopeOf(options), spans);

  // Only the limits on the whole are left to fail.
  const { schema, allowRegex, allowExpressions } = options;
  const checked = attempt(() => checkSpec(spec, { schema, allowRegex, allowExpressions }));
  if (!(checked instanceof SpecError)) return spec;
  let clause = spec;
  let span: Span = { start: 0, end: text.length };
  for (const index of checked.path) {
    clause = clause![index] as Spec;
    span = spans.get(clause) ?? span;
  }
  throw new QueryError(checked.message, span, checked);
}
