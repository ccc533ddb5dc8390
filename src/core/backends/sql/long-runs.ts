import type { Lookup } from '../../spec/format/lookups.js';
import type { Combinator, Scalar } from '../../spec/format/types.js';
import type { Condition, Row, Test } from './conditions.js';

// Up to here, testing the rules one by one is cheap.
const SHORT_RUN = 100;
// Three take no single value. An index serves a prefix, but not an array of them.
const KEPT_APART: readonly Lookup[] = ['in', 'range', 'isnull', 'startswith'];

const canJoin = (member: Condition): member is Test =>
  member.kind === 'test' && !KEPT_APART.includes(member.rule.lookup);

function runsIn(members: readonly Condition[]): Test[][] {
  const byRow = new Map<Row, Map<string, Test[]>>();
  for (const test of members.filter(canJoin)) {
    const { row, column, rule, negated } = test;
    const question = JSON.stringify([column.name, rule.target.parts, rule.lookup, negated]);
    const runs = byRow.get(row) ?? new Map<string, Test[]>();
    const run = runs.get(question) ?? [];
    run.push(test);
    byRow.set(row, runs.set(question, run));
  }
  return [...byRow.values()].flatMap((runs) => [...runs.values()]);
}

function asOne(run: readonly Test[], combinator: Combinator): Test {
  const first = run[0]!;
  const argument = run.map(({ rule }) => rule.argument as Scalar);
  const each = first.negated === (combinator === 'and') ? 'ANY' : 'ALL';
  return { ...first, rule: { ...first.rule, argument }, each };
}

/**
 * The members of a group, where many that differ only in their value become one test on an array: `LIKE ANY(…)`.
 * The column is then read and upper-cased once a row, and the JIT compiler has one expression to compile.
 */
export function withLongRunsJoined(members: readonly Condition[], combinator: Combinator): Condition[] {
  const runs = runsIn(members).filter((run) => run.length > SHORT_RUN);
  const joined = new Set<Condition>(runs.flat());
  return [...members.filter((member) => !joined.has(member)), ...runs.map((run) => asOne(run, combinator))];
}
