import { FEW_ROWS, type RowTable } from '../../backends/columns/row-table.js';
import { atOnce, shared, type Work } from '../../base/data/work.js';
import { localList, type LocalList, type LocalRequest } from './local-list.js';

/** One request of one table. */
export interface Job<Row extends object> {
  table: RowTable<Row>;
  request: LocalRequest;
  work(): Work<LocalList<Row>>;
}

export const createJob = <Row extends object>(table: RowTable<Row>, request: LocalRequest): Job<Row> => ({
  table,
  request,
  work: shared(localList(table, request)),
});

/** Decides what is on screen while a job is under way. */
export interface Stage<Row extends object> {
  /** With `isStale`, the job is still to be finished, and the list is the one from before, if that can stand in. */
  show(job: Job<Row> | undefined): { list: LocalList<Row> | undefined; isStale: boolean };
  finish(job: Job<Row>): Work;
}

// An input in a cell loses its caret if its row comes late, which is worse than a pause of a few frames.
const EDITED_ROWS = 50_000;

export function createStage<Row extends object>(): Stage<Row> {
  let last: { job: Job<Row>; list: LocalList<Row>; wasShown: boolean } | undefined;

  function mustBeNow({ table, request }: Job<Row>): boolean {
    // A server's render has no later, and rows that other locked rules selected never stay.
    if (!last || last.job.request.locked !== request.locked || table.rows.length <= FEW_ROWS) return true;
    if (last.job.table === table) return false;
    // Rows that are made anew on each render would replace every job as it finishes.
    return table.rows.length <= EDITED_ROWS || !last.wasShown;
  }

  return {
    show(job) {
      if (!job) return { list: (last = undefined), isStale: false };
      if (last?.job !== job && mustBeNow(job)) last = { job, list: atOnce(job.work()), wasShown: true };
      const { list, job: done } = last!;
      last!.wasShown = true;
      // "No rows" would be wrong while the first ones are on their way.
      const canStandIn = done.table === job.table || done.table.rows.length > 0;
      return { list: canStandIn ? list : undefined, isStale: done !== job };
    },
    *finish(job) {
      last = { job, list: yield* job.work(), wasShown: false };
    },
  };
}
