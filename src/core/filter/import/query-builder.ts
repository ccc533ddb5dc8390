import { quote } from '../../base/text/quote.js';
import { checkSpec } from '../../spec/check/check.js';
import { resolveToMany } from '../../spec/check/check-tree.js';
import { fromJson } from '../../spec/format/json.js';
import type { Lookup } from '../../spec/format/lookups.js';
import { LIMITS } from '../../spec/format/shape.js';
import type { Argument, ExpressionSpec, Quantifier, Spec, WithExpressions } from '../../spec/format/types.js';
import { resolvePath, rootOf } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { and, isEmptySpec, not, or } from '../../spec/write/combine.js';
import { extendPrefix, NO_PREFIX, realPath, type Prefix } from '../../spec/write/map-fields.js';
import { translateComparison, translateRule, type Operand } from './query-builder-rule.js';
import { createReport, refuse, type ImportOptions, type ImportResult } from './report.js';

export interface QueryBuilderImportOptions extends ImportOptions {
  /** Makes "contains", "begins with" and "ends with" ignore case, as MySQL does. @default false */
  ignoreCase?: boolean;
  /** Lets `!=`, `not` and their like match a null, as in JsonLogic and MongoDB. @default false: as in SQL */
  negationMatchesNull?: boolean;
}

type Node = Readonly<Record<string, unknown>>;
type Group = Node & { rules: readonly unknown[] };

interface Place {
  from: RelationField;
  prefix: Prefix;
  depth: number;
  isNegated: boolean;
}

const PLACEHOLDER = '~';
const EMPTY_GROUP =
  'Under "or" or "not", a group with no rules means different things to different exports. Remove it.';

const isGroup = (node: unknown): node is Group => Array.isArray((node as Node | null | undefined)?.rules);

function sourceOf(node: unknown): string {
  if (isGroup(node)) {
    const names = node.rules.map((rule) => (typeof rule === 'string' ? rule : (Object(rule).field ?? '(…)')));
    return `(${names.join(node.combinator ? ` ${node.combinator} ` : ' ')})`;
  }
  const { field, operator, value, match } = Object(node) as Node;
  if (typeof field !== 'string') return quote(node);
  return match ? `${field} ${quote(match)}` : `${field} ${String(operator)} ${quote(value)}`;
}

function quantifierOf({ mode, threshold }: Node): Quantifier | undefined {
  const name = String(mode).toLowerCase();
  if (name === 'some' || (name === 'atleast' && threshold === 1)) return 'any';
  if (name === 'none' || ((name === 'atmost' || name === 'exactly') && threshold === 0)) return 'none';
  return name === 'all' ? 'all' : undefined;
}

const isCounting = ({ mode }: Node): boolean => /^(?:atleast|atmost|exactly)$/i.test(String(mode));

/** What a counting mode asks of the number of related rows that match. */
function countingOf({ mode, threshold }: Node): [Lookup, Argument] {
  if (typeof threshold !== 'number' || !(threshold >= 0))
    refuse('unfinished_rule', `Its threshold is ${quote(threshold)}. Give a number, from 0 up.`);
  if (threshold > 0 && threshold < 1)
    refuse(
      'no_equivalent',
      'A threshold below 1 is a share of the related rows, which a spec cannot ask for.',
    );
  const name = String(mode).toLowerCase();
  if (name === 'atleast') return ['gte', Math.ceil(threshold)];
  if (name === 'atmost') return ['lte', Math.floor(threshold)];
  return Number.isInteger(threshold) ? ['exact', threshold] : ['in', []];
}

/** Each member of a group, with the combinator before it: the group's own, or an independent one. */
function membersOf({ rules, combinator }: Group): { node: unknown; joiner: string }[] {
  const isIndependent = combinator === undefined;
  if (isIndependent && rules.some((rule, i) => (typeof rule === 'string') !== (i % 2 === 1)))
    refuse('unreadable_filter', 'The group has no "combinator", and none between its rules. Add one.');
  return rules.flatMap((node, i) => {
    if (isIndependent && i % 2 === 1) return [];
    const joiner = String(isIndependent ? (rules[i - 1] ?? 'and') : combinator).toLowerCase();
    if (joiner !== 'and' && joiner !== 'or')
      refuse(
        'no_equivalent',
        `A spec has no combinator ${quote(joiner)}. Write the group again with "and", "or" and "not".`,
      );
    return { node, joiner };
  });
}

/**
 * Reads a react-querybuilder query, or its JSON text, with the meaning that its SQL export has.
 * @throws SpecError where the input is no query at all, or is past a spec's limits.
 */
export function importQueryBuilder(
  input: unknown,
  options: WithExpressions<QueryBuilderImportOptions>,
): ImportResult<ExpressionSpec>;
export function importQueryBuilder(input: unknown, options: QueryBuilderImportOptions): ImportResult;
export function importQueryBuilder(input: unknown, options: QueryBuilderImportOptions): ImportResult {
  const { schema, allowRegex, allowExpressions, fieldMapping, allowQuantifiers = true } = options;
  const { ignoreCase = false, negationMatchesNull = false } = options;
  const report = createReport(options);
  const query = typeof input === 'string' && input.trim() ? fromJson(input) : input;
  if (!isGroup(query))
    refuse(
      'unreadable_filter',
      `${quote(query)} is not a react-querybuilder query. Give an object with a list of "rules".`,
    );

  function readGroup(group: Group, outer: Place): Spec {
    if (outer.depth > LIMITS.levels)
      refuse('too_complex', `It is nested more than ${LIMITS.levels} levels deep.`);
    if (typeof (group.not ?? false) !== 'boolean')
      refuse('unreadable_filter', `Its "not" is ${quote(group.not)}. Write true or false.`);
    const place = { ...outer, depth: outer.depth + 1, isNegated: outer.isNegated !== Boolean(group.not) };
    const members = membersOf(group);
    const hasOr = members.length > 1 && members.some(({ joiner }) => joiner === 'or');
    // `and` binds more tightly than `or`.
    const runs: Spec[][] = [];
    for (const { node, joiner } of members) {
      let spec = read(node, place);
      if (isEmptySpec(spec) && hasOr && isGroup(node) && !node.muted) {
        spec = report.carry(sourceOf(node), 'group', () => refuse('ambiguous_rule', EMPTY_GROUP));
      }
      if (isEmptySpec(spec)) continue;
      if (joiner === 'or' || !runs.length) runs.push([]);
      runs.at(-1)!.push(spec);
    }
    if (group.not && !runs.length && members.some(({ node }) => isGroup(node)))
      refuse('ambiguous_rule', EMPTY_GROUP);
    const spec: Spec = runs.length ? or(...runs.map((run) => and(...run))) : [];
    return group.not ? not(spec) : spec;
  }

  function pathFor(field: string, { from, prefix }: Place): string {
    const mapped = realPath(field, fieldMapping, prefix);
    if (Object.hasOwn(from.fields, mapped)) return mapped;
    // In a subquery over plain values, the field has no name.
    return mapped.replaceAll('.', '__') || (prefix === NO_PREFIX ? '' : 'pk');
  }

  function readWhere(field: string, value: unknown, place: Place, from: RelationField): Spec {
    if (!isGroup(value))
      refuse('unfinished_rule', 'The rule is unfinished. Give it its rules, or remove it.');
    const prefix = extendPrefix(place.prefix, field, pathFor(field, place));
    return read(value, { from, prefix, depth: place.depth, isNegated: false });
  }

  function readSubquery(field: string, match: Node, value: unknown, place: Place): Spec {
    const path = pathFor(field, place);
    const from = resolveToMany(place.from, path).field as RelationField;
    const quantifier = quantifierOf(match);
    if (allowExpressions && isCounting(match) && !(quantifier && allowQuantifiers)) {
      const [lookup, argument] = countingOf(match);
      const count = (where: Spec): Spec => [lookup, ['count', path, where], argument] as unknown as Spec;
      checkSpec(count([]), { schema, allowExpressions }, { from: place.from });
      return count(readWhere(field, value, place, from));
    }
    if (!quantifier && allowExpressions)
      refuse('no_equivalent', `The match mode ${quote(match.mode)} is not one of react-querybuilder's own.`);
    if (!quantifier)
      refuse('no_equivalent', 'A spec cannot count related rows. Use "some", "all" or "none".');
    if (!allowQuantifiers) refuse('quantifiers_off', 'It needs a quantifier, and those are turned off.');
    const spec: Spec = [quantifier, path, readWhere(field, value, place, from)];
    // There, "all" is not true of an empty list.
    return quantifier === 'all' ? and(['any', path, []], spec) : spec;
  }

  function readRule(rule: Node, place: Place): Spec {
    const { field, operator, value, valueSource, match } = rule;
    if (typeof field !== 'string') refuse('unreadable_filter', 'It is neither a rule nor a group.');
    if (rule.lhs) refuse('no_equivalent', 'A spec cannot compute an expression. Compare the field itself.');
    if ((match as Node | undefined)?.mode) return readSubquery(field, match as Node, value, place);
    const isComparison = allowExpressions === true && valueSource === 'field';
    if (!isComparison && (valueSource ?? 'value') !== 'value')
      refuse(
        'no_equivalent',
        `A spec compares a field with a value, and this rule's valueSource is ${quote(valueSource)}.`,
      );
    const { from, isNegated } = place;
    function resolve(name: string): Operand {
      const path = pathFor(name, place);
      return { path, target: resolvePath(from, path) };
    }
    const context = { ...resolve(field), isNegated, ignoreCase, negationMatchesNull };
    const spec = isComparison
      ? translateComparison(operator, value, context, resolve)
      : translateRule(operator, value, context);
    // A value that only looks like a field's name is not taken for one.
    return checkSpec(spec, { schema, allowRegex, allowExpressions: isComparison }, { from }).spec;
  }

  function read(node: unknown, place: Place): Spec {
    const rule = Object(node) as Node;
    const source = sourceOf(node);
    // `disabled` only locks a rule against edits: it still applies.
    if (rule.muted) return report.ignore(source, ['ignored_turned_off', 'It is muted.']);
    if (rule.field === PLACEHOLDER || rule.operator === PLACEHOLDER)
      return report.ignore(source, ['ignored_no_value', 'Its field or operator was never chosen.']);
    return report.carry(source, typeof rule.field === 'string' ? rule.field : 'group', () =>
      isGroup(node) ? readGroup(node, place) : readRule(rule, place),
    );
  }

  return report.finish(read(query, { from: rootOf(schema), prefix: NO_PREFIX, depth: 0, isNegated: false }));
}
