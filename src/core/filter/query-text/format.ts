import { readHasAll, writeHasAll } from '../../backends/describe/has-all.js';
import { operatorOf, shapeOfOperator, type Operator } from '../../backends/describe/operators.js';
import { byKind } from '../../base/data/by-kind.js';
import { sameData } from '../../base/data/same-data.js';
import { isDatePart } from '../../base/values/date-parts.js';
import { checkLeniently, checkSpec } from '../../spec/check/check.js';
import type { LenientClause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { toJson } from '../../spec/format/json.js';
import { argumentType, isLookup } from '../../spec/format/lookups.js';
import { periodFault, type Period } from '../../spec/format/period.js';
import { shapeOf, type Shape } from '../../spec/format/shape.js';
import type { Spec } from '../../spec/format/types.js';
import { findTarget, pathOf, rootOf } from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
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

function writeRule(rule: Rule, from: RelationField, negated: boolean): string {
  const { lookup, target, spec } = rule;
  const argument = withClearPoint(rule.argument, target);
  const needsNoTime = target.type === 'datetime' && asksOfStart(lookup) && isDay(argument);
  const type = needsNoTime ? 'date' : argumentType(lookup, target.type);
  const typing = target.special?.typing;
  let path = spec[1];
  if (isDatePart(spec[0])) {
    const dotted = partPath(from, path, spec[0]);
    if (!dotted)
      return `${negated ? 'not ' : ''}${writePath(path, from)} ${spec[0]} ${writeValue(spec[2], type)}`;
    ({ path } = dotted);
  }
  const operator = operatorOf(rule);
  const shape = shapeOfOperator(operator);
  // A period is whole days, so the reader puts a datetime's `.date` back.
  if (shape === 'period' && target.parts.length) path = path.slice(0, -'__date'.length);
  const text =
    shape === 'flag'
      ? ''
      : shape === 'period'
        ? writePeriod(argument as Period)
        : shape === 'pair'
          ? (argument as unknown[]).map((end) => writeValue(end, type, typing)).join(' and ')
          : writeValue(argument, type, typing);
  return comparison(writePath(path, from), operator, text, negated);
}

/** Writes what does not fit the schema as it stands, so that it can be seen and mended. */
function writeFaulty(spec: Spec, from: RelationField): string {
  return byKind(shapeOf(spec, []) as Exclude<Shape, { kind: 'empty' | 'group' | 'not' }>, {
    comparison: () => toJson(spec),
    aggregate: () => toJson(spec),
    rule: (rule) => writeFaultyRule(rule, from),
    quantified: ({ quantifier, path, child }) =>
      quantified(writeQuantifier(quantifier), writePath(path, from), writeLeniently(child, {})),
  });
}

function writeFaultyRule({ lookup, path, argument }: Shape & { kind: 'rule' }, from: RelationField): string {
  const name = writePath(path, from);
  if (lookup === 'isnull' && typeof argument === 'boolean')
    return comparison(name, argument ? lookup : 'notnull', '', false);
  if (!isLookup(lookup) || lookup === 'isnull')
    return `${name} ${writeNames([lookup])} ${writeValue(argument)}`;
  const isPeriod = shapeOfOperator(lookup) === 'period' && !periodFault(argument);
  return comparison(name, lookup, isPeriod ? writePeriod(argument as Period) : writeValue(argument), false);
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
    comparison: ({ spec }) => toJson(spec),
    aggregate: ({ spec }) => toJson(spec),
    faulty: ({ spec }) => writeFaulty(spec, from),
    rule: (rule) => writeRule(rule, from, false),
    not: ({ child }) =>
      child.kind === 'rule' ? writeRule(child, from, true) : `not ${write(child, from, true)}`,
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
  const clause = checkLeniently(spec, { schema, allowRegex: true });
  return clause ? write(clause, rootOf(schema), false) : '';
}

/**
 * Writes a spec as text that `parseQuery` reads back with the same meaning. No condition is `''`.
 * @throws SpecError where the spec does not fit the schema.
 */
export function formatQuery(spec: Spec, { schema }: FormatQueryOptions): string {
  const { clause } = checkSpec(spec, { schema, allowRegex: true });
  return clause ? write(clause, rootOf(schema), false) : '';
}
