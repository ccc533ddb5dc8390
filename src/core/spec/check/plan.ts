import { byKind, type Cases } from '../../base/data/by-kind.js';
import { coded } from '../../base/text/codes.js';
import { SpecError } from '../format/error.js';
import type { Combinator } from '../format/types.js';
import type { Question, Clause } from './clause.js';

/** Gives the join for a to-many relation's path: the one that other rules use, or else a new one. */
export type Share<Join> = (path: string, create: () => Join) => Join;

/** How a backend writes each piece. A `Join` stands for a to-many relation and the related row in question. */
export interface Backend<Join, Test> {
  /** For each kind of question: its test, and the to-many relations that it crosses, outer ones first. */
  questions(share: Share<Join>): Cases<Question, { joins: readonly Join[]; test: Test }>;
  not(test: Test): Test;
  combine(combinator: Combinator, tests: readonly Test[]): Test;
  /** With no related rows there is one of all nulls, as in a left join. */
  someRow(join: Join, test: Test): Test;
}

/** A condition that is still to be told which related rows it is about. */
type Open<Join, Test> = { joins: readonly Join[] } & (
  { test: Test } | { combinator: Combinator; children: readonly Open<Join, Test>[] }
);

// Each tied join is a loop inside the one before. No database would finish this many either.
const DEEPEST = 256;

/** Sorts conditions into sets that share no free join, and so can be answered apart. */
function independentSets<Join, Test>(
  conditions: readonly Open<Join, Test>[],
  bound: ReadonlySet<Join>,
): Open<Join, Test>[][] {
  const users = new Map<Join, Open<Join, Test>[]>();
  for (const condition of conditions) {
    for (const join of condition.joins) {
      if (bound.has(join)) continue;
      if (users.has(join)) users.get(join)!.push(condition);
      else users.set(join, [condition]);
    }
  }
  const left = new Set(conditions);
  const sets: Open<Join, Test>[][] = [];
  for (const seed of left) {
    left.delete(seed);
    const set = [seed];
    for (const member of set) {
      for (const join of member.joins) {
        for (const user of users.get(join) ?? []) if (left.delete(user)) set.push(user);
        users.delete(join);
      }
    }
    sets.push(set);
  }
  return sets;
}

/** The free join that ties most conditions together. An outer join is met first, and so wins a draw. */
function mostShared<Join>(
  conditions: readonly Open<Join, unknown>[],
  bound: ReadonlySet<Join>,
): Join | undefined {
  const counts = new Map<Join, number>();
  for (const { joins } of conditions) {
    for (const join of joins) if (!bound.has(join)) counts.set(join, (counts.get(join) ?? 0) + 1);
  }
  let best: Join | undefined;
  for (const [join, count] of counts) if (!best || count > counts.get(best)!) best = join;
  return best;
}

function group<Join, Test>(combinator: Combinator, members: readonly Open<Join, Test>[]): Open<Join, Test> {
  // Flattened, so that brackets the author happened to write do not tie independent relations.
  const children = members.flatMap((member) =>
    'children' in member && member.combinator === combinator ? member.children : [member],
  );
  if (children.length === 1) return children[0]!;
  return { combinator, children, joins: [...new Set(children.flatMap((child) => child.joins))] };
}

/**
 * Asks whether some choice of related rows makes the clause true. A loop over a relation goes around
 * only the conditions that share it, so independent relations add their costs and do not multiply them.
 */
export function plan<Join, Test>(root: Clause, backend: Backend<Join, Test>): Test {
  function open(clause: Clause, share: Share<Join>): Open<Join, Test> {
    if (clause.kind === 'group') {
      const members = clause.children.map((child) => open(child, share));
      return group(clause.combinator, members);
    }
    if (clause.kind !== 'not') return byKind(clause, backend.questions(share));
    // Under a `not`, each rule asks on its own.
    const untied = open(clause.child, (_, create) => create());
    return { joins: [], test: backend.not(close(untied, new Set())) };
  }

  function within(join: Join, condition: Open<Join, Test>, bound: ReadonlySet<Join>): Test {
    if (bound.size >= DEEPEST) {
      throw new SpecError(
        `The spec ties more than ${DEEPEST} to-many relations together. Use "any" to part them.`,
        [],
        coded('too_complex'),
      );
    }
    return backend.someRow(join, close(condition, new Set(bound).add(join)));
  }

  function close(condition: Open<Join, Test>, bound: ReadonlySet<Join>): Test {
    if ('test' in condition) {
      const join = condition.joins.find((each) => !bound.has(each));
      return join ? within(join, condition, bound) : condition.test;
    }
    const { combinator, children } = condition;
    const sets = combinator === 'or' ? children.map((child) => [child]) : independentSets(children, bound);
    const tests = sets.map((set) =>
      set.length === 1 ? close(set[0]!, bound) : within(mostShared(set, bound)!, group('and', set), bound),
    );
    return tests.length === 1 ? tests[0]! : backend.combine(combinator, tests);
  }

  const shared = new Map<string, Join>();
  const share: Share<Join> = (path, create) => {
    if (!shared.has(path)) shared.set(path, create());
    return shared.get(path)!;
  };
  return close(open(root, share), new Set());
}
