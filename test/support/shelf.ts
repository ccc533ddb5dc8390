import fc from 'fast-check';
import { book } from './arbitraries';

/** Seeded rows of the schema in library.ts whose keys are consistent, so that a database can hold them. */
export function shelf(size) {
  const people = new Map();
  const person = (each) => each && (people.get(each.id) ?? people.set(each.id, each).get(each.id));
  let [loans, fines] = [0, 0];
  return fc.sample(book, { seed: 7, numRuns: size }).map((row, id) => ({
    ...row,
    id,
    weight: [null, 0.1, 1e-7, 1e21, -2.5][id % 5],
    author: person(row.author),
    tags: [...new Set(row.tags.map((tag) => tag.slug))].map((slug) => ({ slug })),
    loans: row.loans.map((loan) => ({
      ...loan,
      id: loans++,
      reader: person(loan.reader),
      fines: loan.fines.map((fine) => ({ ...fine, id: fines++ })),
    })),
  }));
}
