import { FEW_ROWS, READ_AT_ONCE, type RowTable } from '../../backends/columns/row-table.js';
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
  /** To be called once what `show` gave is on screen. */
  settle(): void;
}

/** Rows that other locked rules or another zone selected never stay. */
const haveOneScope = (a: LocalRequest, b: LocalRequest): boolean =>
  a.locked === b.locked && a.options.timeZone === b.options.timeZone;

export function createStage<Row extends object>(): Stage<Row> {
  let last: { job: Job<Row>; list: LocalList<Row> } | undefined;
  let lastAsked: RowTable<Row> | undefined;
  let hasJustFinished = false;

  function mustBeNow({ table, request }: Job<Row>): boolean {
    // A server's render has no later.
    if (!last || table.rows.length <= FEW_ROWS || !haveOneScope(last.job.request, request)) return true;
    if (table === lastAsked) return false;
    // Rows that are made anew on each render would replace every job as it finishes.
    return table.rows.length <= READ_AT_ONCE || hasJustFinished;
  }

  return {
    show(job) {
      if (job && last?.job !== job && mustBeNow(job)) last = { job, list: atOnce(job.work()) };
      lastAsked = job?.table;
      if (!job) return { list: (last = undefined), isStale: false };
      const { list, job: done } = last!;
      // "No rows" would be wrong while the first ones are on their way.
      return { list: done === job || done.table.rows.length > 0 ? list : undefined, isStale: done !== job };
    },
    *finish(job) {
      last = { job, list: yield* job.work() };
      hasJustFinished = true;
    },
    settle() {
      hasJustFinished = false;
    },
  };
}
