import type { RowSet } from '../../backends/columns/row-table.js';
import { narrow } from '../../backends/columns/select.js';
import { tallyMembers } from '../../backends/columns/tally-columns.js';
import type { CompileOptions } from '../../backends/evaluate/compile.js';
import { inSlices } from '../../base/data/in-slices.js';
import { atOnce, type Work } from '../../base/data/work.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import type { PartAsk, TallySource } from './source.js';

// A screen has several asks, and all of them must fit in a frame or two.
const FEW = 5_000;

/** Tallies of rows in memory. */
export function localSource(rows: RowSet, options: CompileOptions): TallySource {
  function* answer({ filters = [], limit, ...ask }: PartAsk): Work<TallyAnswer> {
    let set = rows;
    for (const filter of filters) set = yield* narrow(set, filter, options);
    const groups = yield* tallyMembers(set, { ...ask, limit: limit && limit + 1 }, options);
    return { groups: groups.slice(0, limit), more: groups.length > (limit ?? Infinity) };
  }
  return {
    options,
    maxGroups: Infinity,
    maxAsks: Infinity,
    offers: () => true,
    answer: (ask, signal) => inSlices(answer(ask), signal),
    ...(rows.table.rows.length <= FEW && { answerNow: (ask) => atOnce(answer(ask)) }),
  };
}
