import { requireCount } from '../../base/data/require-count.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import { plan, type Backend } from '../../spec/check/plan.js';
import { todayIn } from '../../spec/format/period.js';
import type { Spec } from '../../spec/format/types.js';
import { cutAtToMany, keySteps, pathOf } from '../../spec/schema/path.js';
import type { CompileOptions } from '../evaluate/compile.js';
import { compare, type Bind, type SqlParam } from './comparisons.js';
import { columnOf, openTable, reach, type Reach, type Source, type TableMapping } from './tables.js';

export interface SqlOptions extends CompileOptions {
  mapping: TableMapping;
  /** What the query calls the root table. @default its name */
  alias?: string;
  /** The number of the first placeholder, where the query has others before it. @default 1 */
  firstParam?: number;
}

export interface SqlCondition {
  /** Goes after `WHERE`, and can be joined to others with `AND`. */
  sql: string;
  params: SqlParam[];
}

/** `needs` holds the joins whose row of all nulls cannot make it true. */
interface Condition {
  sql: string;
  needs: readonly Reach[];
}

const exists = ({ from, link }: Reach, where?: string): string =>
  `EXISTS (SELECT 1 FROM ${from} WHERE ${link}${where ? ` AND ${where}` : ''})`;

// Plain NOT would keep a null, and so lose the row.
const isNotTrue = (sql: string): string => (sql.startsWith('EXISTS') ? `NOT ${sql}` : `(${sql}) IS NOT TRUE`);

/** A spec as a PostgreSQL condition that selects the rows `compileSpec` does. Values are only ever parameters. */
export function toSql(spec: Spec, options: SqlOptions): SqlCondition {
  const { timeZone = 'UTC', firstParam = 1 } = options;
  const { clause } = checkSpec(spec, options, { today: todayIn(options) });
  requireCount('firstParam', firstParam, 1);
  const { root, newAlias } = openTable(options.mapping, options.alias);
  const params: SqlParam[] = [];
  const bind: Bind = (value, type) => `$${firstParam - 1 + params.push(value)}::${type}`;

  const backendFor = (source: Source): Backend<Reach, Condition> => ({
    questions: (share) => ({
      rule(rule) {
        const stretches = cutAtToMany([...rule.target.steps, ...keySteps(rule.target.field)]);
        const rest = stretches.pop()!;
        const joins: Reach[] = [];
        const lastSource = (): Source => joins.at(-1)?.end ?? source;
        stretches.forEach((steps, i) =>
          joins.push(
            share(pathOf(stretches.slice(0, i + 1).flat()), () => reach(lastSource(), steps, newAlias)),
          ),
        );
        const toOne = rest.length > 1 ? reach(lastSource(), rest.slice(0, -1), newAlias) : undefined;
        const column = columnOf(toOne?.end ?? lastSource(), rest.at(-1)!);
        const asksNull = rule.lookup === 'isnull' && rule.argument === true;
        const test =
          rule.lookup === 'isnull' ? `${column} IS NOT NULL` : compare(rule, column, timeZone, bind);
        const sql = toOne
          ? `${asksNull ? 'NOT ' : ''}${exists(toOne, test)}`
          : asksNull
            ? `${column} IS NULL`
            : test;
        return { joins, test: { sql, needs: asksNull ? [] : joins } };
      },
      quantified({ quantifier, target, child }) {
        const rows = reach(source, target.steps, newAlias);
        const where = write(child, rows.end);
        const found = exists(rows, quantifier === 'all' ? isNotTrue(where) : child && where);
        return { joins: [], test: { sql: quantifier === 'any' ? found : `NOT ${found}`, needs: [] } };
      },
    }),
    not: ({ sql }) => ({ sql: isNotTrue(sql), needs: [] }),
    combine: (combinator, tests) => ({
      sql: `(${tests.map((test) => test.sql).join(` ${combinator.toUpperCase()} `)})`,
      needs:
        combinator === 'and'
          ? tests.flatMap((test) => test.needs)
          : tests[0]!.needs.filter((join) => tests.every((test) => test.needs.includes(join))),
    }),
    someRow(join, { sql, needs }) {
      // The plain form becomes a semi-join, which is much quicker than a subquery for each row.
      if (needs.includes(join)) return { sql: exists(join, sql), needs };
      return {
        sql: `EXISTS (SELECT 1 FROM (SELECT 1) ${newAlias()} LEFT JOIN ${join.from} ON ${join.link} WHERE ${sql})`,
        needs,
      };
    },
  });
  const write = (each: Clause | undefined, source: Source): string =>
    each ? plan(each, backendFor(source)).sql : 'TRUE';
  return { sql: write(clause, root), params };
}
