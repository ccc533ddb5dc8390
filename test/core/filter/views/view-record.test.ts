import { expect, test } from 'vitest';
import { openView } from '../../../../src/core/filter/views/open-view';
import { viewFormat } from '../../../../src/core/filter/views/view-record';

const view = { version: 2, id: 'a', name: 'Mine', spec: ['gt', 'year', 1990], search: 'x', ordering: [] };

test.each([
  [{ spec: undefined }, 'damaged'],
  [{ spec: ['and'] }, 'damaged'],
  [{ search: undefined }, 'damaged'],
  [{ search: 5 }, 'damaged'],
  [{ ordering: '-year' }, 'damaged'],
  [{ columns: [1] }, 'damaged'],
  [{ groupBy: 'year' }, 'damaged'],
  [{ sortAs: 'other' }, 'damaged'],
  [{ name: ' ' }, 'damaged'],
  [{ version: '2' }, 'damaged'],
  [{ version: 3 }, 'newer'],
])('a view with %o is %s, and does not open', (change, reason) => {
  const record = { ...view, ...change };
  expect(viewFormat.read([record])).toEqual({ records: [], unreadable: [{ reason, record }] });
});

test('a server’s null is a part that was left out', () => {
  const { records } = viewFormat.read([
    { ...view, sortAs: null, columns: null, groupBy: null, covers: null },
  ]);
  expect(openView(records[0], {}).view).toEqual({ filter: view.spec, search: 'x', ordering: [] });
});

test.each([
  [['year', 'gone'], ['year'], ['year'], ['gone']],
  [['gone'], ['year'], undefined, ['gone']],
  [[], ['year'], [], []],
  [['year'], [], undefined, ['year']],
])('groups %j where %j are offered', (groupBy, offered, kept, missing) => {
  const opened = openView({ ...view, groupBy }, { groupBy: offered });
  expect([opened.view.groupBy, opened.missing]).toEqual([kept, missing]);
});
