import { compileSpec, tally } from 'changelist/core';

/** A Resource of one page, which needs no network. */
export const resourceOf = (key, rows, options) => ({
  key,
  list: async ({ filter }) => ({ rows: rows.filter(compileSpec(filter, options)), page: 1 }),
  tally: async ({ asks }) => asks.map((ask) => ({ groups: tally(rows, ask, options), more: false })),
});
