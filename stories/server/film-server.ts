import { PGlite } from '@electric-sql/pglite';
import {
  defineResource,
  orderingToSql,
  readListRequest,
  readTallyRequest,
  tallyToSql,
  toSql,
  type LoggedQuery,
  type Schema,
  type TableMapping,
} from 'changelist/core';
import { films, filmSchema } from '../data/films';

const { title, genre, released, rating, votes, minutes } = filmSchema;

export const serverSchema = {
  title,
  genre,
  director: { type: 'relation', nullable: true, fields: { id: { type: 'integer' }, name: { type: 'text' } } },
  released,
  minutes,
  rating,
  votes,
} as const satisfies Schema;

export const searchFields = ['title', 'director__name'];

const mapping: TableMapping = {
  table: 'film',
  columns: ['title', 'genre', 'released', 'minutes', 'rating', 'votes'],
  relations: { director: { table: 'person', columns: ['id', 'name'], from: 'director_id', to: 'id' } },
};

async function openDatabase() {
  const db = await PGlite.create();
  await db.exec(`
    CREATE TABLE person (id serial PRIMARY KEY, name text UNIQUE);
    CREATE TABLE film (id int PRIMARY KEY, title text, genre text, released date, minutes int, rating float8, votes int,
      director text, director_id int REFERENCES person)`);
  await db.query('INSERT INTO film SELECT * FROM json_populate_recordset(NULL::film, $1)', [films]);
  await db.exec(`
    INSERT INTO person (name) SELECT DISTINCT director FROM film WHERE director IS NOT NULL;
    UPDATE film SET director_id = person.id FROM person WHERE person.name = film.director;
    ALTER TABLE film DROP COLUMN director;
    ANALYZE`);
  return db;
}

let database: Promise<PGlite> | undefined;
const logs = new Map<string, LoggedQuery[]>();

const tally = {
  by: ['title', 'genre', 'released', 'rating', 'minutes', 'director', 'director__name'],
  totals: ['minutes', 'rating', 'votes'],
};
const options = { schema: serverSchema, mapping, searchFields, allowExpressions: true, tally };

async function list(request: Request) {
  const { filter, search, ordering, sortAs, limit, offset, reply } = await readListRequest(request, options);
  const db = await (database ??= openDatabase());
  const queries: LoggedQuery[] = [];
  async function run<Row>(sql: string, params: unknown[]) {
    const start = performance.now();
    const { rows } = await db.query<Row>(sql, params);
    queries.push({ sql, params, time: performance.now() - start });
    return rows;
  }

  const filtered = toSql(filter, options);
  const searched = toSql(search, { ...options, firstParam: filtered.params.length + 1 });
  const params = [...filtered.params, ...searched.params];
  const from = `FROM film WHERE ${filtered.sql} AND ${searched.sql}`;
  const [total] = await run<{ count: number }>(`SELECT count(*)::int ${from}`, params);
  const rows = await run<{ director: number | null }>(
    `SELECT id, title, genre, to_json(released) AS released, minutes, rating, votes, director_id AS director ${from} ` +
      `ORDER BY ${[...orderingToSql(ordering, { ...options, sortAs }), 'id'].join(', ')} LIMIT ${limit} OFFSET ${offset}`,
    params,
  );

  const ids = rows.flatMap((row) => row.director ?? []);
  const people: { id: number }[] = [];
  if (new URL(request.url).searchParams.has('careless')) {
    for (const id of ids)
      people.push(...(await run<{ id: number }>('SELECT id, name FROM person WHERE id = $1', [id])));
  } else people.push(...(await run<{ id: number }>('SELECT id, name FROM person WHERE id = ANY($1)', [ids])));

  const id = crypto.randomUUID();
  logs.set(id, queries);
  const results = rows.map((row) => ({
    ...row,
    director: people.find((person) => person.id === row.director),
  }));
  return Response.json(reply(results, total!.count), { headers: { 'X-SQL-Log-Id': id } });
}

const filmList = defineResource({ get: list, post: list });

const filmTallies = defineResource({
  async post(request) {
    const { asks, search, timeZone, reply } = await readTallyRequest(request, options);
    const db = await (database ??= openDatabase());
    const where = toSql(search, options);
    const queries = asks.map((ask) => tallyToSql(ask, { ...options, timeZone, where }));
    return reply(
      await Promise.all(
        queries.map(async ({ sql, params, read }) => read((await db.query<object>(sql, params)).rows)),
      ),
    );
  },
});

const filmDescription = defineResource({
  get: async (request) => (await readListRequest(request, options)).description,
});

const sqlLog = defineResource<string>({
  get(_, id) {
    const queries = logs.get(id);
    logs.delete(id);
    return { queries };
  },
});

/** Stands in for the network: requests go straight to the handlers, which run PostgreSQL in the page. */
export const fetchFromServer: typeof fetch = (input, init) => {
  const request = new Request(input, init);
  const logId = /__sql_log__\/([^/]+)/.exec(request.url)?.[1];
  if (request.url.includes('/query/tally/')) return filmTallies(request);
  if (request.url.includes('/schema/list/')) return filmDescription(request);
  return logId ? sqlLog(request, logId) : filmList(request);
};
