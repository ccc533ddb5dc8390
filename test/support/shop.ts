import { compileSpec, HttpError, searchSpec } from 'changelist/core';
import { vi } from 'vitest';

export const schema = {
  id: { type: 'integer', label: 'ID' },
  name: { type: 'text' },
  kind: { type: 'text' },
  added: { type: 'date' },
} as const;

export const goods = (count = 7) =>
  Array.from({ length: count }, (_, i) => ({
    id: i + 1,
    name: `Item ${i + 1}`,
    kind: i % 2 ? 'toy' : 'book',
    added: '2024-03-10',
  }));

let shops = 0;

/** A Resource over `rows`, which a test may change. It sends at most three a page, and `reply` rewrites each page. */
export function shop(rows = goods(), { reply = (page) => page, described = {} } = {}) {
  const matching = ({ filter = [], search = '' }) =>
    rows.filter(compileSpec(['and', filter, searchSpec(search, ['name'])], { schema }));
  return {
    rows,
    key: `shop ${shops++}`,
    describe: vi.fn(async () => ({ schema, timeZone: 'UTC', searchFields: ['name'], ...described })),
    list: vi.fn(async ({ page = 1, ...query }) => {
      const found = matching(query);
      return reply({
        rows: found.slice(page * 3 - 3, page * 3),
        count: found.length,
        estimated: false,
        page,
        pageSize: 3,
        hasNext: page * 3 < found.length,
        hasPrevious: page > 1,
      });
    }),
    act: vi.fn(async (name, { selection: { keys, query, except, count = keys.length } }) => {
      const chosen = matching(query ?? {}).filter(({ id }) => keys?.includes(id) ?? !except.includes(id));
      if (chosen.length !== count) throw new HttpError(409, { code: 'selection_changed' });
      for (const row of chosen) rows.splice(rows.indexOf(row), 1);
      return { count };
    }),
  };
}
