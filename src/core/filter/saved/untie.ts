import { byKind } from '../../base/data/by-kind.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import type { LenientClause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { SpecError } from '../../spec/format/error.js';
import type { Combinator, Spec } from '../../spec/format/types.js';
import { isToMany, pathOf } from '../../spec/schema/path.js';
import { and, join, or } from '../../spec/write/combine.js';

/** A condition, as far as its ties go. A `not`, a quantifier, an expression and a rule that crosses no to-many relation are `free`. */
export type Tied =
  | { kind: 'free'; spec: Spec }
  | { kind: 'rule'; spec: Spec; relation: string; rule: Rule }
  | { kind: Combinator; children: readonly Tied[] };

// Each `or` that mixes a relation's rules with others can double the result.
const MOST_CASES = 256;

const firstToMany = ({ target }: Rule): number => target.steps.findIndex((step) => isToMany(step.field));

function group(kind: Combinator, members: readonly Tied[]): Tied {
  const children = members.flatMap((member) => (member.kind === kind ? member.children : [member]));
  return children.length === 1 ? children[0]! : { kind, children };
}

export function toTied(clause: LenientClause): Tied {
  const free = (): Tied => ({ kind: 'free', spec: clause.spec });
  function rule(each: Rule): Tied {
    const relation = pathOf(each.target.steps.slice(0, firstToMany(each) + 1));
    return relation ? { kind: 'rule', spec: each.spec, relation, rule: each } : free();
  }
  if (clause.kind === 'group') return group(clause.combinator, clause.children.map(toTied));
  return byKind(clause, {
    rule,
    not: free,
    quantified: free,
    comparison: free,
    aggregate: free,
    faulty: free,
  });
}

export const toSpec = (node: Tied): Spec =>
  'children' in node ? join(node.kind, node.children.map(toSpec)) : node.spec;

const leavesOf = (node: Tied): readonly Tied[] =>
  'children' in node ? node.children.flatMap(leavesOf) : [node];

/** The to-many relations whose related row a rule beside this condition would share. */
export const relationsOf = (node: Tied): Set<string> =>
  new Set(leavesOf(node).flatMap((leaf) => (leaf.kind === 'rule' ? leaf.relation : [])));

const uses = (node: Tied, relation: string): boolean => relationsOf(node).has(relation);

/** Whether the condition needs two of its rules to hold for the same related row. */
export function hasTie(node: Tied, relation: string): boolean {
  if (!('children' in node)) return false;
  const users = node.children.filter((child) => uses(child, relation));
  return (node.kind === 'and' && users.length > 1) || users.some((user) => hasTie(user, relation));
}

function holdsOfNulls(node: Tied): boolean {
  if ('children' in node) return node.children[node.kind === 'and' ? 'every' : 'some'](holdsOfNulls);
  return node.kind === 'rule' && node.rule.lookup === 'isnull' && node.rule.argument === true;
}

/** The condition from the related row's side: `[]` where any row will do, and undefined where none will. */
function fromInside(node: Tied): Spec | undefined {
  if ('children' in node) {
    const specs = node.children.map(fromInside);
    const possible = specs.filter((spec) => spec !== undefined);
    if (node.kind === 'and') return possible.length < specs.length ? undefined : and(...possible);
    return possible.find((spec) => !spec?.length) ?? (possible.length ? or(...possible) : undefined);
  }
  const { rule } = node as Extract<Tied, { kind: 'rule' }>;
  const rest = pathOf(rule.target.steps.slice(firstToMany(rule) + 1));
  if (!rest && rule.lookup === 'isnull') return rule.argument ? undefined : [];
  return [rule.lookup, [rest || 'pk', ...rule.target.parts].join('__'), rule.argument];
}

function quantify(node: Tied, relation: string): Spec {
  const inside = fromInside(node);
  const hasNone: Spec = ['none', relation, []];
  // With no related rows, plain rules see one row of nulls, and a quantifier sees none.
  if (inside === undefined) return holdsOfNulls(node) ? hasNone : and(hasNone, ['any', relation, []]);
  return or(['any', relation, inside], holdsOfNulls(node) ? hasNone : []);
}

/** The same condition, written so that no rule around it shares its row of `relation`. */
export function untie(root: Tied, relation: string, allowQuantifiers: boolean): Tied {
  const isOnlyAbout = (node: Tied): boolean =>
    leavesOf(node).every((leaf) => leaf.kind === 'rule' && leaf.relation === relation);
  const refuse = (reason: string): never => {
    throw new SpecError(
      `Combined, the rules on ${quote(relation)} would change their meaning. Keeping it needs ${reason}`,
      [],
      coded('cannot_combine', { path: relation }),
    );
  };
  let cases = 0;

  function close(node: Tied): Tied {
    if (!uses(node, relation)) return node;
    if (isOnlyAbout(node)) {
      if (allowQuantifiers) return { kind: 'free', spec: quantify(node, relation) };
      if (hasTie(node, relation)) refuse('"any", and quantifiers are turned off.');
      return { kind: 'free', spec: ['not', ['not', toSpec(node)]] };
    }
    const { kind, children } = node as Extract<Tied, { kind: Combinator }>;
    const users = children.filter((child) => uses(child, relation));
    if (kind === 'or' || users.length === 1) return group(kind, children.map(close));
    const others = children.filter((child) => !users.includes(child));
    if (others.length) return group('and', [...others, close(group('and', users))]);

    // A quantifier cannot see the outer row, so an `or` that looks at both is taken case by case.
    const mixed = users.find((user) => !isOnlyAbout(user)) as Extract<Tied, { kind: Combinator }>;
    const rest = users.toSpliced(users.indexOf(mixed), 1);
    cases += mixed.children.length;
    if (cases > MOST_CASES) refuse('too many rules. Put them in one "any" group first.');
    return group(
      'or',
      mixed.children.map((option) => close(group('and', [option, ...rest]))),
    );
  }
  return close(root);
}
