import { schema } from './library';

const person = { table: 'person', columns: ['id', 'name', 'born'], to: 'id' };
export const mapping = {
  table: ['public', 't1'],
  columns: { ...Object.fromEntries(Object.keys(schema).map((name) => [name, name])), title: 'the "title"' },
  relations: {
    author: { ...person, from: 'author_id' },
    tags: {
      table: 'tag',
      columns: ['slug'],
      from: 'id',
      to: 'slug',
      through: { table: 'book_tag', from: 'book_id', to: 'slug' },
    },
    loans: {
      table: 'loan',
      columns: ['id', 'days'],
      from: 'id',
      to: 'book_id',
      relations: {
        reader: { ...person, from: 'reader_id' },
        fines: { table: 'fine', columns: ['id', 'cents'], from: 'id', to: 'loan_id' },
      },
    },
  },
};

/** Puts the rows of shelf.ts into the tables of `mapping`. */
export async function loadShelf(db, rows) {
  await db.exec(`
    SET TIME ZONE 'Pacific/Chatham';
    CREATE TABLE t1 (id int, "the ""title""" varchar(50), note text, pages int, price numeric(9, 2), weight float8,
      lent boolean, printed date, added timestamptz, opens time, format text, author_id int);
    CREATE TABLE person (id int, name text, born date);
    CREATE TABLE tag (slug text);
    CREATE TABLE book_tag (book_id int, slug text);
    CREATE TABLE loan (id int, book_id int, days int, reader_id int);
    CREATE TABLE fine (id int, loan_id int, cents int);`);
  const loans = rows.flatMap((row) =>
    row.loans.map((loan) => ({ ...loan, book_id: row.id, reader_id: loan.reader?.id })),
  );
  const tags = rows.flatMap((row) => row.tags.map(({ slug }) => ({ book_id: row.id, slug })));
  const tables = {
    t1: rows.map((row) => ({ ...row, 'the "title"': row.title, author_id: row.author?.id })),
    person: [...rows.map((row) => row.author), ...loans.map((loan) => loan.reader)].filter(Boolean),
    tag: tags,
    book_tag: tags,
    loan: loans,
    fine: loans.flatMap((loan) => loan.fines.map((fine) => ({ ...fine, loan_id: loan.id }))),
  };
  for (const [table, records] of Object.entries(tables)) {
    await db.query(
      `INSERT INTO ${table} SELECT DISTINCT * FROM json_populate_recordset(NULL::${table}, $1)`,
      [records],
    );
  }
}
