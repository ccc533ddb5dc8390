import { readHasAll, writeHasAll } from '../../backends/describe/has-all.js';
import { operatorOf, shapeOfOperator, type Operator } from '../../backends/describe/operators.js';
import { byKind } from '../../base/data/by-kind.js';
import { sameData } from '../../base/data/same-data.js';
import { isDatePart } from '../../base/values/date-parts.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { checkSpec } from '../../spec/check/check.js';
import { checkLeniently } from '../../spec/check/check-tree.js';
import type { LenientClause } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import type { Rule } from '../../spec/check/rule.js';
import { argumentType, isLookup } from '../../spec/format/lookups.js';
import { isRelative, periodFault, type Period } from '../../spec/format/period.js';
import { shapeOf, type Shape } from '../../spec/format/shape.js';
import type { ExpressionSpec, Spec } from '../../spec/format/types.js';
import { findTarget, pathOf, rootOf } from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
import { markField, writeOtherField } from './comparisons.js';
import { writeOperator, writeQuantifier } from './operators.js';
import { partPath, writeNames, writePath } from './paths.js';
import { writePeriod } from './periods.js';
import { writeValue } from './values.js';
import { asksOfStart, isDay } from './whole-days.js';
import { withClearPoint } from './written-values.js';

export interface FormatQueryOptions {
  schema: Schema;
}

function comparison(path: string, operator: Operator, argument: string, negated: boolean): string {
  const word = writeOperator(operator, negated);
  const rule = [path, word ?? writeOperator(operator, false), argument].filter(Boolean).join(' ');
  return word ? rule : `not ${rule}`;
}

function valueTypeFor({ lookup, target, argument }: Rule): ScalarType {
  const needsNoTime = target.type === 'datetime' && asksOfStart(lookup) && isDay(argument);
  return needsNoTime ? 'date' : argumentType(lookup, target.type);
}

/** What a rule asks of its subject, which is already written. */
function writeCondition(subject: string, rule: Rule, negated: boolean): string {
  const { target } = rule;
  const argument = withClearPoint(rule.argument, target);
  const type = valueTypeFor(rule);
  const typing = target.special?.typing;
  const operator = operatorOf(rule);
  const shape = shapeOfOperator(operator);
  const text =
    shape === 'flag'
      ? ''
      : shape === 'period'
        ? writePeriod(argument as Period)
        : shape === 'pair'
          ? (argument as unknown[]).map((end) => writeValue(end, type, typing)).join(' and ')
          : writeValue(argument, type, typing);
  return comparison(subject, operator, text, negated);
}

function writeRule(rule: Rule, from: RelationField, negated: boolean): string {
  const { lookup, target, spec } = rule;
  let path = spec[1];
  if (isDatePart(spec[0])) {
    const dotted = partPath(from, path, spec[0]);
    if (!dotted)
      return `${negated ? 'not ' : ''}${writePath(path, from)} ${spec[0]} ${writeValue(spec[2], valueTypeFor(rule))}`;
    ({ path } = dotted);
  }
  // A period is whole days, so the reader puts a datetime's `.date` back.
  if (isRelative(lookup) && target.parts.length) path = path.slice(0, -'__date'.length);
  return writeCondition(writePath(path, from), rule, negated);
}

function writeComparison(
  { lookup, target, spec }: Comparison,
  from: RelationField,
  negated: boolean,
): string {
  const { path, other } = shapeOf(spec, []) as Shape & { kind: 'comparison' };
  return comparison(writePath(path, from), lookup, writeOtherField(writePath(other, from), target), negated);
}

function rowsAt(from: RelationField, path: string): RelationField {
  const field = findTarget(from, path)?.field;
  return field?.type === 'relation' ? field : rootOf({});
}

function writeMeasure(
  { name, path, of }: Shape & { kind: 'aggregate' },
  from: RelationField,
  where = '',
): string {
  const field = of === undefined ? '' : `.${writePath(of, rowsAt(from, path))}`;
  return `${name}(${writePath(path, from)}${field}${where && ` where ${where}`})`;
}

function writeAggregate(
  { target, where, rule, spec }: LenientClause & { kind: 'aggregate' },
  from: RelationField,
  negated: boolean,
): string {
  const inner = where && write(where, target.field as RelationField, false);
  const measure = writeMeasure(shapeOf(spec, []) as Shape & { kind: 'aggregate' }, from, inner);
  return writeCondition(measure, rule, negated);
}

/** Writes what does not fit the schema as it stands, so that it can be seen and mended. */
function writeFaulty(spec: Spec, from: RelationField): string {
  return byKind(shapeOf(spec, []) as Exclude<Shape, { kind: 'empty' | 'group' | 'not' }>, {
    comparison: ({ lookup, path, other }) =>
      withAnyLookup(writePath(path, from), lookup, markField(writePath(other, from))),
    aggregate(shape) {
      const where = writeLeniently(shape.where, rowsAt(from, shape.path).fields);
      return writeFaultyRule(writeMeasure(shape, from, where), shape);
    },
    rule: (rule) => writeFaultyRule(writePath(rule.path, from), rule),
    quantified: ({ quantifier, path, child }) =>
      quantified(writeQuantifier(quantifier), writePath(path, from), writeLeniently(child, {})),
  });
}

function withAnyLookup(subject: string, lookup: string, argument: string): string {
  return isLookup(lookup) && lookup !== 'isnull'
    ? comparison(subject, lookup, argument, false)
    : `${subject} ${writeNames([lookup])} ${argument}`;
}

function writeFaultyRule(
  subject: string,
  { lookup, argument }: { lookup: string; argument: unknown },
): string {
  if (lookup === 'isnull' && typeof argument === 'boolean')
    return comparison(subject, argument ? lookup : 'notnull', '', false);
  const isPeriod = isRelative(lookup) && !periodFault(argument);
  return withAnyLookup(subject, lookup, isPeriod ? writePeriod(argument as Period) : writeValue(argument));
}

const quantified = (word: string, path: string, inner: string | undefined): string =>
  inner ? `${word} ${path} where (${inner})` : `${word} ${path}`;

/** The short form of a clause, where that reads back as the very same clause. */
function writeHasAllOf(clause: LenientClause, from: RelationField): string | undefined {
  const found = readHasAll(clause);
  if (!found) return undefined;
  const path = pathOf(found.target.steps);
  const target = findTarget(from, path);
  if (!target || !sameData(writeHasAll(target, found.values), clause.spec)) return undefined;
  return comparison(
    writePath(path, from),
    'hasall',
    writeValue(withClearPoint(found.values, target), target.type, target.special?.typing),
    false,
  );
}

/** Every group inside another gets brackets, so that the text shows the same groups as the tree. */
function write(clause: LenientClause, from: RelationField, isInside: boolean): string {
  return byKind(clause, {
    comparison: (each) => writeComparison(each, from, false),
    aggregate: (each) => writeAggregate(each, from, false),
    faulty: ({ spec }) => writeFaulty(spec, from),
    rule: (rule) => writeRule(rule, from, false),
    not({ child }) {
      if (child.kind === 'rule') return writeRule(child, from, true);
      if (child.kind === 'comparison') return writeComparison(child, from, true);
      if (child.kind === 'aggregate') return writeAggregate(child, from, true);
      return `not ${write(child, from, true)}`;
    },
    quantified({ quantifier, target, child, spec }) {
      const inner = child && write(child, target.field as RelationField, false);
      return quantified(writeQuantifier(quantifier), writePath(spec![1] as string, from), inner);
    },
    group({ combinator, children }) {
      const hasAll = writeHasAllOf(clause, from);
      if (hasAll) return hasAll;
      if (children.length === 1) return write(children[0]!, from, isInside);
      const text = children.map((child) => write(child, from, true)).join(` ${combinator} `);
      return isInside ? `(${text})` : text;
    },
  });
}

/** `formatQuery` for a spec that may no longer fit the schema. Only one whose very shape is wrong throws. */
export function writeLeniently(spec: unknown, schema: Schema): string {
  const clause = checkLeniently(spec, { schema, allowRegex: true, allowExpressions: true });
  return clause ? write(clause, rootOf(schema), false) : '';
}

/**
 * Writes a spec as text that `parseQuery` reads back with the same meaning. No condition is `''`.
 * @throws SpecError where the spec does not fit the schema.
 */
export function formatQuery(spec: ExpressionSpec, { schema }: FormatQueryOptions): string {
  const { clause } = checkSpec(spec, { schema, allowRegex: true, allowExpressions: true });
  return clause ? write(clause, rootOf(schema), false) : '';
}
