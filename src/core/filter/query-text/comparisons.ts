import type { Operator } from '../../backends/describe/operators.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo } from '../../base/text/suggest.js';
import { valueFault } from '../../spec/check/argument.js';
import { checkComparison, comparisonFault, isComparator } from '../../spec/check/comparison.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Lookup } from '../../spec/format/lookups.js';
import { FIXED_LOOKUP } from '../../spec/format/period.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { checkAt, QueryError, type Span } from './error.js';
import { isAggregateWord, isConnective } from './operators.js';
import type { QueryScope, Subject } from './parse-rule.js';
import { findNamed, findPath, partPath, readPath, type Path } from './paths.js';
import { isAtPeriod } from './periods.js';
import { createReader, type Reader } from './reader.js';
import { tokenAt, type Token } from './tokens.js';
import { valueReader } from './values.js';

// After an operator, a word that can be a value is one. `field(name)` names a field whatever else the word could be.

// A value may be several words, as in `1h 30m`. Looking no further keeps the time linear.
const LONGEST_VALUE = 200;

export function requireExpressions({ allowExpressions }: QueryScope, span: Span): void {
  if (allowExpressions) return;
  throw new QueryError(
    'This filter cannot compare two fields, or count and total related rows. Compare a field with a value.',
    span,
    coded('expressions_off'),
  );
}

/** The value that some text starts with, or undefined where it is none for this target. */
export function valueIn(text: string, target: Target, lookup: Lookup): Scalar | null | undefined {
  const value = attempt(valueReader(createReader(text), target, lookup));
  if (value instanceof SpecError) return undefined;
  return value !== null && target.special && valueFault(value, target.type, target.special)
    ? undefined
    : value;
}

/** Whether the next word is free to be a name, since it can be no value, period or keyword. */
function isAtName(reader: Reader, target: Target, lookup: Lookup): boolean {
  const { kind, text, start, end } = reader.peek();
  const word = reader.keyword();
  if (kind !== 'word' || !/^[\p{L}_`]/u.test(text) || isConnective(word) || word === 'null') return false;
  if ((target.type === 'date' || target.type === 'datetime') && isAtPeriod(reader)) return false;
  return valueIn(reader.text.slice(start, end + LONGEST_VALUE), target, lookup) === undefined;
}

/** One name in brackets is no rule, so `field(name)` cannot be the word "field" and then a group. */
function isAtMarkedField(reader: Reader, { allowExpressions }: QueryScope): boolean {
  if (reader.keyword() !== 'field' || reader.keyword(1) !== '(') return false;
  const isClose = ({ kind, text }: Token): boolean => kind === 'symbol' && text === ')';
  const name = tokenAt(reader.text, reader.peek(1).end);
  const after = tokenAt(reader.text, name.end);
  if (name.kind !== 'symbol' && isClose(after)) return true;
  return Boolean(allowExpressions) && (isClose(name) || (name.kind !== 'symbol' && after.kind === 'end'));
}

function readMarkedField(reader: Reader, { relation }: QueryScope, target: Target): Token {
  reader.take();
  reader.take();
  reader.expect({ kind: 'marked', relation, target });
  if (reader.peek().kind === 'end' || reader.peek().kind === 'symbol') reader.refuse('field', 'a field');
  const name = reader.take();
  readPath(name, relation);
  if (!reader.accept(')')) reader.refuse([')'], '")"');
  return name;
}

/** Against a date, a datetime is read by its day, and against a time by its time of day. */
function readAs(own: Path, { type }: Target, from: RelationField): Path {
  const isFiner = own.target.type === 'datetime' && (type === 'date' || type === 'time');
  return (isFiner && partPath(from, own.path, type)) || own;
}

export function canCompare(own: Path, other: Path, from: RelationField): boolean {
  return !comparisonFault(readAs(own, other.target, from).target, readAs(other, own.target, from).target);
}

function refuseResult({ name }: Subject, other: Token): never {
  throw new QueryError(
    `${quote(name)} cannot be compared with ${quote(other.text)}. ` +
      'Put a count or a total first, and compare it with a value.',
    other,
    coded('cannot_compare', { path: name, other: other.text }),
  );
}

/** Whether a word that names no field was probably meant to, so that the error should be about fields. */
function isMisspelt({ text }: Token, own: Path, from: RelationField): boolean {
  if (own.target.type === 'text' || /^[+-]?\d/.test(text)) return false;
  if (/[.`]/.test(text)) return true;
  const near = nearestTo(text, Object.keys(from.fields));
  const other = near === undefined ? undefined : findPath(from, near);
  return other !== undefined && canCompare(own, other, from);
}

/** The name of the field that follows an operator, or undefined where none does. */
function readOtherName(reader: Reader, scope: QueryScope, own: Subject, lookup: string): Token | undefined {
  const { relation, allowExpressions } = scope;
  const token = reader.peek();
  if (isAtMarkedField(reader, scope)) {
    requireExpressions(scope, token);
    return readMarkedField(reader, scope, own.target);
  }
  if (token.kind !== 'word' || !(isComparator(lookup) || lookup === 'range')) return undefined;
  if (!allowExpressions) {
    // On text, a word that happens to name a field is more likely a mistyped choice.
    const other = own.target.type === 'text' ? undefined : findNamed(token, relation);
    if (other && canCompare(own, other, relation) && isAtName(reader, own.target, lookup))
      requireExpressions(scope, token);
    return undefined;
  }
  const isCall = isAggregateWord(reader.keyword()) && reader.keyword(1) === '(';
  const isKnown = findNamed(token, relation) !== undefined;
  if (!(isKnown || isCall || isMisspelt(token, own, relation))) return undefined;
  if (!isAtName(reader, own.target, lookup)) return undefined;
  // A field that is named `count` may have a group after it, but not without a space.
  return isCall && (!isKnown || reader.peek(1).start === token.end)
    ? refuseResult(own, token)
    : reader.take();
}

/** Reads the rest of a rule that compares two fields. It takes nothing, and gives undefined, before a value. */
export function readComparison(
  reader: Reader,
  scope: QueryScope,
  subject: Subject,
  operator: Operator,
  operatorSpan: Span,
): Spec | undefined {
  const { relation } = scope;
  const { target } = subject;
  const isDated = target.type === 'date' || target.type === 'datetime';
  const lookup =
    isDated && (operator === 'before' || operator === 'after') ? FIXED_LOOKUP[operator] : operator;
  if (scope.allowExpressions && isComparator(lookup) && !subject.isResult)
    reader.expect({ kind: 'other', relation, target, lookup });
  const name = readOtherName(reader, scope, subject, lookup);
  if (!name) return undefined;
  if (subject.isResult) refuseResult(subject, name);
  const named = readPath(name, relation);
  if (!isComparator(lookup)) {
    throw new QueryError(
      `This operator cannot compare ${quote(subject.name)} with another field. Use =, !=, >, >=, < or <=.`,
      operatorSpan,
      coded('lookup_not_allowed', { lookup, path: subject.name }),
    );
  }
  const [own, other] = [readAs(subject, named.target, relation), readAs(named, target, relation)];
  checkAt(name, () =>
    checkComparison({ lookup, path: subject.name, other: name.text }, own.target, other.target, []),
  );
  return [lookup, own.path, { field: other.path }] as unknown as Spec;
}

export const markField = (path: string): string => `field(${path})`;

/** A written path, to stand after an operator. On text it is always marked, since any word may become a choice. */
export function writeOtherField(path: string, target: Target): string {
  return target.type !== 'text' && isAtName(createReader(path), target, 'exact') ? path : markField(path);
}
