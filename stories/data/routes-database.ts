import { PGlite } from '@electric-sql/pglite';
import type { LoggedQuery } from 'changelist/core';
import { airports, servedAirports } from './airports';

async function create(): Promise<PGlite> {
  const db = new PGlite();
  const routes = servedAirports.flatMap(({ iata, routes }) =>
    routes.map(({ destination, flights }) => ({ origin: iata, destination: destination?.iata, flights })),
  );
  await db.exec(`
    CREATE TABLE airport (iata text PRIMARY KEY, name text, city text, state text, latitude float, longitude float);
    CREATE TABLE route (origin text, destination text, flights integer)`);
  for (const [table, rows] of Object.entries({ airport: airports, route: routes })) {
    await db.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [rows]);
  }
  return db;
}

let database: Promise<PGlite> | undefined;

export const openDatabase = (): Promise<PGlite> => (database ??= create());

export interface Route {
  from: string;
  to: string;
  flights: number;
}

const AIRPORT = `SELECT "airport"."iata", "airport"."name", "airport"."city", "airport"."state", "airport"."latitude", "airport"."longitude" FROM "airport" WHERE "airport"."iata" = $1 LIMIT 21`;

/** The busiest routes from PostgreSQL in the page, and the log of it. Without the join, each airport is a query. */
export async function busiestRoutes(join: boolean): Promise<{ routes: Route[]; queries: LoggedQuery[] }> {
  const db = await openDatabase();
  const queries: LoggedQuery[] = [];
  async function run<Row>(sql: string, params: unknown[] = []): Promise<Row[]> {
    const start = performance.now();
    const { rows } = await db.query<Row>(sql, params);
    queries.push({ sql, params, time: performance.now() - start });
    return rows;
  }

  await run('SELECT COUNT(*) AS "__count" FROM "route"');
  if (join) {
    const routes = await run<Route>(
      `SELECT "a"."name" AS "from", "b"."name" AS "to", "route"."flights" FROM "route" INNER JOIN "airport" "a" ON ("route"."origin" = "a"."iata") INNER JOIN "airport" "b" ON ("route"."destination" = "b"."iata") ORDER BY "route"."flights" DESC LIMIT 8`,
    );
    return { routes, queries };
  }
  const routes = await run<Route>(
    `SELECT "route"."origin" AS "from", "route"."destination" AS "to", "route"."flights" FROM "route" WHERE ("route"."flights" > 1000 AND "route"."origin" IN (SELECT "iata" FROM "airport" WHERE "state" <> 'AK')) ORDER BY "route"."flights" DESC LIMIT 8`,
  );
  for (const route of routes) {
    for (const end of ['from', 'to'] as const)
      route[end] = (await run<{ name: string }>(AIRPORT, [route[end]]))[0]!.name;
  }
  return { routes, queries };
}
