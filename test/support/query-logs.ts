const COLUMNS = ['id', 'title', 'released', 'rating', 'votes', 'budget', 'director_id', 'genre_id'];

/** Queries as Django writes them, no two the same, over so many tables. */
export const manyQueries = (count, tables) =>
  Array.from({ length: count }, (_, index) => {
    const table = `"app_table${index % tables}"`;
    const columns = COLUMNS.map((name) => `${table}."${name}"`).join(', ');
    return {
      sql: `SELECT ${columns} FROM ${table} WHERE ${table}."id" = ${index} LIMIT 21`,
      time: `0.00${index % 7}`,
    };
  });

function uuid(index) {
  const hex = (Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');
  return `${hex}-${hex.slice(4)}-4${hex.slice(1, 4)}-a${hex.slice(3, 6)}-${hex.slice(2, 6)}${hex}`;
}

export function longIn(count) {
  const ids = Array.from({ length: count }, (_, index) => `'${uuid(index)}'::uuid`);
  return [{ sql: `SELECT "film"."id" FROM "film" WHERE "film"."id" IN (${ids.join(', ')})`, time: '0.250' }];
}
