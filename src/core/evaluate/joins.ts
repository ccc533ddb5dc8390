import { SpecError } from '../spec/error.js';
import type { Combinator } from '../spec/types.js';
import type { Getter } from './row-access.js';

export type Test = (row: unknown) => boolean;

/** A to-many relation that rules cross, and the related row that they are being asked about. */
export interface Join {
  /** Its related rows, given the root row, once the joins before it on the path hold a row. */
  rows: Getter;
  current: unknown;
}

/** A condition that is still to be told which related rows it is about. `joins` lists outer ones first. */
export type Open = { joins: readonly Join[] } & (
  { test: Test } | { combinator: Combinator; children: readonly Open[] }
);

// Each tied join is a loop inside the one before. No database would finish this many either.
const DEEPEST = 256;

function combine(combinator: Combinator, tests: readonly Test[]): Test {
  const [first, second] = tests as [Test, Test];
  if (tests.length === 1) return first;
  if (tests.length === 2) {
    return combinator === 'and' ? (row) => first(row) && second(row) : (row) => first(row) || second(row);
  }
  const decisive = combinator === 'or';
  return (row) => {
    for (let i = 0; i < tests.length; i++) if (tests[i]!(row) === decisive) return decisive;
    return !decisive;
  };
}

/** With no related rows there is one of all nulls, as in a left join. */
function someRow(join: Join, test: Test): Test {
  return (row) => {
    const rows = (join.rows(row) ?? []) as readonly unknown[];
    let found: boolean;
    let i = 0;
    do {
      join.current = rows[i];
      found = test(row);
    } while (!found && ++i < rows.length);
    join.current = undefined;
    return found;
  };
}

/** Sorts conditions into sets that share no free join, and so can be answered apart. */
function independentSets(conditions: readonly Open[], bound: ReadonlySet<Join>): Open[][] {
  const users = new Map<Join, Open[]>();
  for (const condition of conditions) {
    for (const join of condition.joins) {
      if (bound.has(join)) continue;
      if (users.has(join)) users.get(join)!.push(condition);
      else users.set(join, [condition]);
    }
  }
  const left = new Set(conditions);
  const sets: Open[][] = [];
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
function mostShared(conditions: readonly Open[], bound: ReadonlySet<Join>): Join | undefined {
  const counts = new Map<Join, number>();
  for (const { joins } of conditions) {
    for (const join of joins) if (!bound.has(join)) counts.set(join, (counts.get(join) ?? 0) + 1);
  }
  let best: Join | undefined;
  for (const [join, count] of counts) if (!best || count > counts.get(best)!) best = join;
  return best;
}

/**
 * Asks whether some choice of related rows makes the condition true. A loop over a relation goes around
 * only the conditions that share it, so independent relations add their costs and do not multiply them.
 */
export function close(condition: Open, bound: ReadonlySet<Join> = new Set()): Test {
  const within = (join: Join, inner: Open): Test => {
    if (bound.size >= DEEPEST) {
      throw new SpecError(
        `The spec ties more than ${DEEPEST} to-many relations together. Use "any" to part them.`,
      );
    }
    return someRow(join, close(inner, new Set(bound).add(join)));
  };
  if ('test' in condition) {
    const join = condition.joins.find((each) => !bound.has(each));
    return join ? within(join, condition) : condition.test;
  }
  const { combinator, children } = condition;
  const sets = combinator === 'or' ? children.map((child) => [child]) : independentSets(children, bound);
  const tests = sets.map((set) =>
    set.length === 1 ? close(set[0]!, bound) : within(mostShared(set, bound)!, group('and', set)),
  );
  return combine(combinator, tests);
}

export function group(combinator: Combinator, members: readonly Open[]): Open {
  // Flattened, so that brackets the author happened to write do not tie independent relations.
  const children = members.flatMap((member) =>
    'children' in member && member.combinator === combinator ? member.children : [member],
  );
  if (children.length === 1) return children[0]!;
  return { combinator, children, joins: [...new Set(children.flatMap((child) => child.joins))] };
}
