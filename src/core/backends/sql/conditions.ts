import type { Aggregate, Clause } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import { plan } from '../../spec/check/plan.js';
import type { Rule } from '../../spec/check/rule.js';
import type { Combinator, Scalar } from '../../spec/format/types.js';
import { cutAtToMany, isToMany, keySteps, pathOf, type Step } from '../../spec/schema/path.js';

/** The root row, or one that relations lead to. A path always gives the same object. */
export interface Row {
  next: Map<string, RelatedRow>;
}

export interface RelatedRow extends Row {
  parent: Row;
  step: Step;
}

/** A rule on a column of one row. With `isnull`, it asks for a value, whatever the argument. */
export interface Test {
  kind: 'test';
  row: Row;
  column: Step;
  rule: Rule;
  negated: boolean;
  /** Set where the rule stands for many, and its argument lists their values. */
  each?: 'ANY' | 'ALL';
}

/** Whether some row of a relation passes `body`: one subquery. */
export interface Some {
  kind: 'some';
  row: RelatedRow;
  body: Condition;
  /** Whether a row of nulls stands in where there is no related row. */
  wantsNulls: boolean;
  negated: boolean;
}

/** Two values of one row against each other. */
export interface Pair {
  kind: 'pair';
  row: Row;
  comparison: Comparison;
  negated: boolean;
}

/** A count or a total over the related rows of `row`. In `where`, each of those is `related`. */
export interface Total {
  kind: 'total';
  row: Row;
  aggregate: Aggregate;
  related: Row;
  where: Condition;
  negated: boolean;
}

/** With no children, `and` is true and `or` is false. */
export interface Group {
  kind: 'group';
  combinator: Combinator;
  children: readonly Condition[];
}

export type Condition = Test | Some | Pair | Total | Group;

const ALWAYS: Group = { kind: 'group', combinator: 'and', children: [] };

function rowsAlong(start: Row, steps: readonly Step[]): RelatedRow[] {
  const rows: RelatedRow[] = [];
  for (const step of steps) {
    const parent = rows.at(-1) ?? start;
    if (!parent.next.has(step.name)) parent.next.set(step.name, { parent, step, next: new Map() });
    rows.push(parent.next.get(step.name)!);
  }
  return rows;
}

const some = (body: Condition, row: RelatedRow): Some => ({
  kind: 'some',
  row,
  body,
  wantsNulls: false,
  negated: false,
});

/** Negation goes down to the tests and subqueries, so that those under a `not` can be merged too. */
function not(condition: Condition): Condition {
  if (condition.kind !== 'group') return { ...condition, negated: !condition.negated };
  const combinator = condition.combinator === 'and' ? 'or' : 'and';
  return { kind: 'group', combinator, children: condition.children.map(not) };
}

/** What members of a group have in common where they can be asked as one: a row, and a question about it. */
function mergeKey(member: Condition, combinator: Combinator): [Row, string] | undefined {
  if (member.kind !== 'test' && member.kind !== 'some') return undefined;
  const isAlternative = member.negated === (combinator === 'and');
  if (member.kind === 'some') {
    const canMerge = !member.wantsNulls && (isAlternative || !isToMany(member.row.step.field));
    return canMerge ? [member.row, 'some'] : undefined;
  }
  const { lookup, target } = member.rule;
  if (!isAlternative || (lookup !== 'exact' && lookup !== 'in')) return undefined;
  return [member.row, JSON.stringify([member.column.name, ...target.parts])];
}

function mergeTests(tests: readonly Test[]): Test {
  const argument = tests.flatMap(({ rule }) => rule.argument as Scalar | Scalar[]);
  return { ...tests[0]!, rule: { ...tests[0]!.rule, lookup: 'in', argument } };
}

function mergeSubqueries(members: readonly Some[], combinator: Combinator): Some {
  const ofRow = group(
    combinator,
    members.map(({ body, negated }) => (negated ? not(body) : body)),
  );
  // A negated member is true where there is no related row.
  const negated = members[combinator === 'and' ? 'every' : 'some']((member) => member.negated);
  return { ...members[0]!, body: negated ? not(ofRow) : ofRow, negated };
}

/** A flat group. Alternatives on one column become one list, and members on one relation one subquery. */
function group(combinator: Combinator, members: readonly Condition[]): Condition {
  const sets: Condition[][] = [];
  const alike = new Map<Row, Map<string, Condition[]>>();
  const flat = members.flatMap((member) =>
    member.kind === 'group' && member.combinator === combinator ? member.children : member,
  );
  for (const member of flat) {
    const [row, question = ''] = mergeKey(member, combinator) ?? [];
    const set = (row && alike.get(row)?.get(question)) ?? [];
    if (!set.length) sets.push(set);
    set.push(member);
    if (row) alike.set(row, (alike.get(row) ?? new Map<string, Condition[]>()).set(question, set));
  }
  const children = sets.map((set) => {
    if (set.length === 1) return set[0]!;
    return set[0]!.kind === 'test' ? mergeTests(set as Test[]) : mergeSubqueries(set as Some[], combinator);
  });
  return children.length === 1 ? children[0]! : { kind: 'group', combinator, children };
}

/** A condition's value where `absent` is all nulls, or undefined where that depends on other rows. */
function valueWithout(absent: Row, condition: Condition): boolean | undefined {
  if (condition.kind === 'group') {
    const values = condition.children.map((child) => valueWithout(absent, child));
    const decisive = condition.combinator === 'or';
    if (values.includes(decisive)) return decisive;
    return values.includes(undefined) ? undefined : !decisive;
  }
  if (condition.kind === 'test') return condition.row === absent ? condition.negated : undefined;
  // An expression is about a row that is there.
  if (condition.kind !== 'some') return undefined;
  // Such a subquery reads the relation afresh.
  if (condition.row === absent) return undefined;
  const findsNothing =
    (condition.row.parent === absent && !condition.wantsNulls) ||
    valueWithout(absent, condition.body) === false;
  return findsNothing ? condition.negated : undefined;
}

/** Whether some related row passes. With no related rows there is one of all nulls. */
function someOrNulls(body: Condition, row: RelatedRow): Condition {
  const onNulls = valueWithout(row, body);
  if (onNulls) return group('or', [some(body, row), not(some(ALWAYS, row))]);
  return { ...some(body, row), wantsNulls: onNulls === undefined };
}

/** A checked spec as tests and subqueries, with as few of each as say the same. */
export function conditionOf(clause: Clause | undefined, start: Row): Condition {
  if (!clause) return ALWAYS;
  return plan<RelatedRow[], Condition>(clause, {
    questions: (share) => ({
      rule(rule) {
        const stretches = cutAtToMany([...rule.target.steps, ...keySteps(rule.target.field)]);
        const rest = stretches.pop()!;
        const joins: RelatedRow[][] = [];
        const lastRow = (): Row => joins.at(-1)?.at(-1) ?? start;
        for (const [i, steps] of stretches.entries()) {
          const path = pathOf(stretches.slice(0, i + 1).flat());
          joins.push(share(path, () => rowsAlong(lastRow(), steps)));
        }
        const toOne = rowsAlong(lastRow(), rest.slice(0, -1));
        const row = toOne.at(-1) ?? lastRow();
        const test: Test = { kind: 'test', row, column: rest.at(-1)!, rule, negated: false };
        const found = toOne.reduceRight<Condition>(some, test);
        return { joins, test: rule.lookup === 'isnull' && rule.argument ? not(found) : found };
      },
      quantified({ quantifier, target, child }) {
        const rows = rowsAlong(start, target.steps);
        const where = conditionOf(child, rows.at(-1)!);
        const found = rows.reduceRight<Condition>(some, quantifier === 'all' ? not(where) : where);
        return { joins: [], test: quantifier === 'any' ? found : not(found) };
      },
      comparison: (comparison) => ({
        joins: [],
        test: { kind: 'pair', row: start, comparison, negated: false },
      }),
      aggregate(aggregate) {
        const related: Row = { next: new Map() };
        const where = conditionOf(aggregate.where, related);
        return { joins: [], test: { kind: 'total', row: start, aggregate, related, where, negated: false } };
      },
    }),
    not,
    combine: group,
    someRow: (rows, test) => rows.reduceRight(someOrNulls, test),
  });
}
