import type { Meta, StoryObj } from '@storybook/react-vite';
import { SqlDebugPanel, SqlSummary } from 'changelist';
import { createSqlLog, fromDrizzleLog, fromKnexLog, fromPrismaLog, type LoggedQuery } from 'changelist/core';
import { useState } from 'react';
import { expect, within } from 'storybook/test';
import { airports, AIRPORTS_CREDIT } from './data/airports';
import { busiestRoutes, openDatabase, type Route } from './data/routes-database';
import { Panel, Rows, Screen } from './parts/screen';

const meta = {
  title: 'Components/SqlDebugPanel',
  component: SqlDebugPanel,
  subcomponents: { SqlSummary },
  args: { enabled: true, defaultOpen: true },
} satisfies Meta<typeof SqlDebugPanel>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A real N+1, with the SQL and timings of PostgreSQL running in the page. Press the group to unfold its duplicates. */
export const NPlusOne: Story = {
  name: 'N+1',
  loaders: [() => busiestRoutes(false)],
  render: (args, { loaded }) => (
    <Screen title="The busiest routes" credit={AIRPORTS_CREDIT}>
      <SqlDebugPanel {...args} queries={loaded.queries} />
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: /^Likely N\+1 16 queries/ }));
    await expect(canvas.getByText('16 of 18')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Show all' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Details of query 2' }));
    await expect(canvas.getByRole('group', { name: 'SQL' }).textContent).toContain('\nORDER BY');
  },
};

const logs = new Map<string, LoggedQuery[]>();

/** Stands in for the network: a reply names its log in a header, and the log is at a URL of its own. */
const server: typeof fetch = async (input) => {
  const { pathname, searchParams } = new URL(String(input), location.href);
  if (pathname.startsWith('/__sql_log__/')) {
    const queries = logs.get(pathname.split('/')[2]!);
    return queries ? Response.json({ queries }) : new Response(null, { status: 404 });
  }
  const { routes, queries } = await busiestRoutes(searchParams.has('join'));
  const id = String(logs.size + 1);
  logs.set(id, queries);
  return Response.json(routes, { headers: { 'X-SQL-Log-Id': id } });
};

/** `sqlLog.fetch` in place of `fetch` gives a history of requests. */
export const RequestHistory: Story = {
  loaders: [async () => void (await openDatabase())],
  render: function RequestHistory(args) {
    const [sqlLog] = useState(() => createSqlLog({ fetch: server }));
    const [routes, setRoutes] = useState<Route[]>([]);
    const load = async (url: string) => setRoutes(await (await sqlLog.fetch(url)).json());
    return (
      <Screen title="The busiest routes" credit={AIRPORTS_CREDIT}>
        <div className="toolbar">
          <button className="button" onClick={() => load('/api/routes/')}>
            Load one by one
          </button>
          <button className="button" onClick={() => load('/api/routes/?join')}>
            Load with a join
          </button>
        </div>
        <Rows
          caption="Flights in 2008"
          rows={routes}
          columns={{
            From: (route) => route.from,
            To: (route) => route.to,
            Flights: (route) => route.flights,
          }}
        />
        <SqlDebugPanel {...args} log={sqlLog} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const wait = { timeout: 10_000 };
    await userEvent.click(canvas.getByRole('button', { name: 'Load one by one' }));
    await canvas.findByRole('button', { name: /^SQL 18 queries.* 1 likely N\+1/ }, wait);
    await userEvent.click(canvas.getByRole('button', { name: 'Load with a join' }));
    await canvas.findByRole('button', { name: /^SQL 2 queries/ }, wait);
    await expect(canvas.queryByText('Likely N+1')).toBeNull();
    await expect(canvas.getAllByRole('option')).toHaveLength(3);
  },
};

const codes = airports.map(({ iata }) => `'${iata}'`);

/** A made-up log in the form of `connection.queries`: an `executemany`, a long `IN`, a slow query and a broken one. */
export const Django: Story = {
  args: {
    queries: [
      { sql: 'BEGIN', time: '0.000' },
      { sql: '3 times: INSERT INTO "visit" ("airport_id", "note") VALUES (%s, %s)', time: '0.004' },
      {
        sql: `UPDATE "airport" SET "name" = 'Chicago O''Hare <b>' WHERE "airport"."iata" = 'ORD'`,
        time: '0.012',
      },
      { sql: 'COMMIT', time: '0.002' },
      {
        sql: `SELECT "airport"."name" FROM "airport" WHERE "airport"."iata" IN (${codes.join(', ')})`,
        time: '0.184',
      },
      { sql: 'SELECT COUNT(*) AS "__count" FROM "airport"', time: '0.031' },
      { sql: 'SELECT COUNT(*) AS "__count" FROM "airport"', time: '0.027' },
      { sql: `SELECT * FROM airport WHERE city = 'Coeur d'Alene'`, time: '0.001' },
    ],
  },
  async play({ canvas, userEvent }) {
    await expect(canvas.getByRole('button', { name: 'SQL 8 queries, 261 ms 1 slow' })).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Time' }));
    await expect(within(canvas.getAllByRole('row')[1]!).getByText('Slow')).toBeVisible();
    await expect(canvas.getByText('3 times')).toBeVisible();
  },
};

const view = { file: 'flights/views.py', name: 'RouteViewSet' };
const byCode = (iata: string) => `SELECT "airport"."name" FROM "airport" WHERE "airport"."iata" = '${iata}'`;

/** A made-up log in the form of the Django companion's, which says what ran each query: a field, a template or a loop. */
export const Callers: Story = {
  args: {
    queries: [
      { sql: 'SELECT "route"."origin_id" FROM "route" LIMIT 4', time: 1.4, caller: view },
      ...['ORD', 'ATL', 'DFW', 'LAX'].map((iata) => ({
        sql: byCode(iata),
        time: 0.4,
        caller: view,
        via: { name: 'RouteSerializer.origin' },
      })),
      {
        sql: byCode('SFO'),
        time: 0.5,
        caller: {
          file: 'flights/models.py',
          line: 31,
          name: 'Route.__str__',
          code: 'return self.origin.name',
        },
        via: { file: 'flights/templates/flights/summary.html', line: 12, code: '{{ route }}' },
      },
      ...[1, 2, 3].map((id) => ({
        sql: `SELECT COUNT(*) FROM "delay" WHERE "delay"."route_id" = ${id}`,
        time: 0.8,
        caller: {
          file: 'flights/reports.py',
          line: 18,
          name: 'count_delays',
          code: 'total += route.delays.count()',
        },
      })),
    ],
  },
  async play({ canvas, userEvent }) {
    await expect(
      canvas.getByRole('button', { name: /^Likely N\+1 5 .*4 of 5 RouteSerializer.origin/ }),
    ).toBeVisible();
    await userEvent.type(canvas.getByRole('searchbox'), 'reports.py:18');
    await expect(canvas.getByText('3 of 9')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Show all' }));
  },
};

const few = airports.slice(0, 3).map(({ iata }) => iata);
const adapted = {
  Prisma: fromPrismaLog(
    few.map((iata) => ({
      query:
        'SELECT "public"."Route"."flights" FROM "public"."Route" WHERE "public"."Route"."origin" = $1 OFFSET $2',
      params: `["${iata}",0]`,
      duration: 2,
    })),
  ),
  Knex: fromKnexLog(
    few.map((iata) => ({ sql: 'select * from `route` where `origin` = ?', bindings: [iata] })),
  ),
  Drizzle: fromDrizzleLog(
    few.map(
      (iata) => `Query: select "flights" from "route" where "route"."origin" = $1 -- params: ["${iata}"]`,
    ),
  ),
};

/** Made-up logs in the forms of three Node libraries. Knex and Drizzle log no time. */
export const Adapters: Story = {
  render: ({ enabled }) => (
    <Screen>
      {Object.entries(adapted).map(([name, queries]) => (
        <Panel key={name} title={name}>
          <SqlDebugPanel queries={queries} enabled={enabled} />
        </Panel>
      ))}
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('3 queries, 6 ms')).toBeVisible();
    await userEvent.click(canvas.getAllByRole('button', { name: 'SQL 3 queries 1 likely N+1' })[1]!);
    await userEvent.type(canvas.getByRole('searchbox'), few[1]!);
    await expect(canvas.getByText('1 of 3')).toBeVisible();
  },
};

/** The summary alone, for a footer. */
export const OneLine: Story = {
  render: ({ enabled }) => (
    <p>
      This page took <SqlSummary queries={Django.args!.queries} enabled={enabled} />.
    </p>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('8 queries, 261 ms')).toBeVisible();
  },
};
