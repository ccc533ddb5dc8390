import { onItsOwn } from '../../backends/describe/has-all.js';
import { lookupOf, type Operator } from '../../backends/describe/operators.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { nearestTo } from '../../base/text/suggest.js';
import { isDatePart, type DatePart } from '../../base/values/date-parts.js';
import { fitsAggregate } from '../../spec/check/aggregate.js';
import { checkArgument } from '../../spec/check/argument.js';
import { lookupFault } from '../../spec/check/rule.js';
import { meansNull, plainArgument } from '../../spec/check/written.js';
import { isLookup, lookups, type Lookup } from '../../spec/format/lookups.js';
import { FIXED_LOOKUP, isRelative } from '../../spec/format/period.js';
import type { Argument, Spec } from '../../spec/format/types.js';
import { crossesToMany, withPart } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import type { Scope } from '../builder/nodes.js';
import { readComparison } from './comparisons.js';
import { checkAt, QueryError, type Span } from './error.js';
import { operatorWords, SYMBOLS } from './operators.js';
import { partPath, readPath, type Path } from './paths.js';
import { isAtPeriod, readPeriod } from './periods.js';
import type { Reader } from './reader.js';
import { readList, valueReader } from './values.js';
import { byWholeDays, isDay, requireDayPath } from './whole-days.js';

/** The rows that some text is about, and what may be asked of them. */
export type QueryScope = Scope;

/** What a rule asks about: a field, or the result of a count or a total. */
export interface Subject extends Path {
  /** As it was written, for errors. */
  name: string;
  /** Where `path` starts. */
  from: RelationField;
  isResult?: boolean;
}

interface WrittenOperator {
  operator: Operator;
  negated: boolean;
  /** A date part that stands in place of the operator, as it may in a spec. */
  part?: DatePart;
  /** Set where the operator's own words are its argument, as in `is null`. */
  isWhole?: boolean;
}

/** The operator that a period turns each into: `due < today` is `due before today`. */
const WITH_PERIOD: Partial<Record<Operator, Lookup>> = { exact: 'during', lt: 'before', gt: 'after' };

function readHas(reader: Reader, negated: boolean): WrittenOperator {
  const word = reader.keyword();
  if (!['all', 'any', 'none'].includes(word))
    reader.refuse(['all of', 'any of', 'none of'], '"all of", "any of" or "none of"');
  reader.take();
  reader.accept('of');
  return { operator: word === 'all' ? 'hasall' : 'in', negated: negated !== (word === 'none') };
}

function readOperator(reader: Reader): WrittenOperator {
  const negated = reader.accept('not');
  const word = reader.keyword();
  if (reader.accept('has')) return readHas(reader, negated);
  if (reader.accept('is')) {
    const operator = reader.accept('not') ? 'notnull' : 'isnull';
    if (!reader.accept('null'))
      reader.refuse(['null'], '"null"', { advice: 'Compare with a value by = or !=.' });
    return { operator, negated, isWhole: true };
  }
  const [operator, isNegation = false] = Object.hasOwn(SYMBOLS, word)
    ? SYMBOLS[word]!
    : [word === 'between' ? 'range' : word === 'eq' || isDatePart(word) ? 'exact' : word];
  if (!isLookup(operator)) {
    const near = reader.peek().kind === 'word' ? nearestTo(word, operatorWords()) : undefined;
    reader.refuse('operator', 'an operator, such as =, >, ~ or in', { near });
  }
  reader.take();
  return { operator, negated: negated !== isNegation, part: isDatePart(word) ? word : undefined };
}

/** Some operators mean one lookup before a period, and another before a value or a list. */
function settle(reader: Reader, operator: Operator, { target }: Path): Operator {
  if (target.type !== 'date' && target.type !== 'datetime') return operator;
  if (operator === 'in') {
    reader.expect({ kind: 'keyword', words: ['('] });
    return reader.peek().kind === 'symbol' ? 'in' : 'during';
  }
  if (operator === 'before' || operator === 'after') {
    const isFixed = reader.peek().kind === 'string' || /^\d+-/.test(reader.keyword());
    return isFixed ? FIXED_LOOKUP[operator] : operator;
  }
  return (isAtPeriod(reader) && WITH_PERIOD[operator]) || operator;
}

function readArgument(reader: Reader, lookup: Lookup, { target }: Path): Argument {
  const shape = lookups[lookup];
  if (shape === 'period') return readPeriod(reader);
  const isList = shape === 'list' || (shape === 'pair' && ['(', '['].includes(reader.keyword()));
  if (isList) return readList(reader, target, lookup);
  const readValue = valueReader(reader, target, lookup);
  const value = readValue();
  if (shape !== 'pair') return value;
  reader.expect({ kind: 'keyword', words: ['and'] });
  if (!reader.accept('and')) reader.refuse(['and'], '"and" and the highest value');
  return [value, readValue()];
}

export function requireQuantifiers({ allowQuantifiers }: QueryScope, span: Span): void {
  if (allowQuantifiers) return;
  throw new QueryError(
    'This filter cannot ask for any, all or no related rows. Use a plain rule.',
    span,
    coded('quantifiers_off'),
  );
}

function readHasAll(reader: Reader, { path, target }: Path, scope: QueryScope, span: Span): Spec {
  requireQuantifiers(scope, span);
  if (!crossesToMany(target.steps)) {
    throw new QueryError(
      '"has all of" needs a to-many relation, and this field has one value. Use "in".',
      span,
      coded('not_to_many', { path }),
    );
  }
  const { start } = reader.peek();
  const values = readList(reader, target, 'exact');
  if (!values.length)
    throw new QueryError(
      'Give "has all of" one or more values.',
      reader.since(start),
      coded('unfinished_rule'),
    );
  const rules = values.map((argument) => {
    const isWholeDay = target.type === 'datetime' && isDay(argument);
    const asked = isWholeDay
      ? checkAt(span, () => requireDayPath(scope.relation, path, 'exact')).target
      : target;
    return onItsOwn({ lookup: 'exact', target: asked, argument });
  });
  return ['and', ...rules];
}

/** Reads `operator argument`, and checks each as it comes, so that a fault has a narrow place. */
export function readCondition(reader: Reader, scope: QueryScope, subject: Subject): Spec {
  const { name, from: relation } = subject;
  let field: Path = subject;
  reader.expect({ kind: 'operator', target: field.target });
  const { start } = reader.peek();
  const { operator: written, negated, part, isWhole } = readOperator(reader);
  const span = reader.since(start);
  if (subject.isResult && (part || written === 'hasall' || !fitsAggregate(lookupOf(written)))) {
    throw new QueryError(
      `This operator cannot be used on ${quote(name)}. Use =, !=, >, >=, <, <=, between, in or is null.`,
      span,
      coded('lookup_not_allowed', { lookup: part ?? written, path: name }),
    );
  }
  const comparison = isWhole || part ? undefined : readComparison(reader, scope, subject, written, span);
  if (comparison) return negated ? ['not', comparison] : comparison;

  if (part) field = { ...field, target: checkAt(span, () => withPart(field.target, part)) };
  const operator = part ? written : settle(reader, written, field);
  const isDays = isRelative(operator) || (isRelative(written) && isDay(reader.peek().text));
  if (isDays && field.target.type === 'datetime') field = partPath(relation, field.path, 'date') ?? field;

  const asksNull = (operator === 'exact' || operator === 'iexact') && reader.keyword() === 'null';
  const lookup = asksNull ? 'isnull' : lookupOf(operator);
  const isTooRelative = isRelative(lookup) && !scope.allowRelativeDates;
  const fault = isTooRelative
    ? 'This filter takes only fixed dates, such as > 2024-01-31.'
    : lookupFault(lookup, field.target, scope.allowRegex);
  if (fault)
    throw new QueryError(
      `This operator cannot be used on ${quote(name)}. ${fault}`,
      span,
      isTooRelative ? coded('relative_dates_off') : coded('lookup_not_allowed', { lookup, path: name }),
    );

  function readRest(): Spec {
    if (operator === 'hasall') return readHasAll(reader, field, scope, span);
    if (isWhole) return ['isnull', field.path, operator === 'isnull'];
    if (asksNull && reader.accept('null'))
      return part ? [part, field.path, null] : ['isnull', field.path, true];
    const from = reader.peek().start;
    const argument = readArgument(reader, lookup, field);
    const plain =
      meansNull(argument, field.target) && lookup === 'exact'
        ? null
        : plainArgument(argument, lookup, field.target);
    checkAt(reader.since(from), () => checkArgument(lookup, name, field.target, plain, []));
    if (field.target.type !== 'datetime') return [part ?? lookup, field.path, argument];
    return checkAt(reader.since(from), () => byWholeDays(lookup, field.path, argument, relation));
  }
  return negated ? ['not', readRest()] : readRest();
}

export function readRule(reader: Reader, scope: QueryScope): Spec {
  const name = reader.take();
  const from = scope.relation;
  return readCondition(reader, scope, { ...readPath(name, from), name: name.text, from });
}
