import { HttpError } from './errors.js';

type ErrorClass = abstract new (...values: never[]) => Error;

/** A row of an error table: it applies to an HTTP status, to a class of error, or to any of several. */
export interface ErrorRow {
  when: number | ErrorClass | readonly (number | ErrorClass)[];
}

/** The first row that applies to the error and has the member asked for. */
export function findForError<Row extends ErrorRow, Member extends keyof Row>(
  table: readonly Row[],
  error: unknown,
  member: Member,
): Row[Member] | undefined {
  const applies = (when: number | ErrorClass): boolean =>
    typeof when === 'number' ? error instanceof HttpError && error.status === when : error instanceof when;
  return table.find((row) => row[member] !== undefined && [row.when].flat().some(applies))?.[member];
}
