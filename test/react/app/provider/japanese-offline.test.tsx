import { screen } from '@testing-library/react';
import { FilterBuilder, SavedFilters, SortableList } from 'changelist';
import { expect, test, vi } from 'vitest';
import { englishIn } from '../../../support/english';
import { schema, visit } from '../../../support/japanese';

const lost = vi.hoisted(
  () => () => Promise.reject(new TypeError('Failed to fetch dynamically imported module')),
);
vi.mock('../../../../src/react/shared/popups/picker-popup', lost);
vi.mock('../../../../src/react/shared/drag/session', lost);
vi.mock('../../../../src/react/filter/saved/saved-popup', lost);

const items = [1, 2].map((id) => ({ id, label: `第${id}話`, position: id }));

test.each([
  ['a picker', <FilterBuilder schema={schema} defaultValue={['gt', '評価', 1]} />, /評価/, '接続を確認して'],
  [
    'saved filters',
    <SavedFilters storageKey="映画" schema={schema} value={[]} />,
    '保存済みフィルター',
    '読み込めませんでした',
  ],
  [
    'moving',
    <SortableList aria-label="話" defaultValue={items} />,
    '第1話を移動',
    '移動を開始できませんでした',
  ],
])('no English in Japanese where the code for %s cannot be fetched', async (_, element, name, expected) => {
  const { show, sees, seen, user } = visit();
  show(element);
  screen.getByRole('button', { name }).focus();
  await user.keyboard('{Enter}');
  await sees(expected);
  expect(englishIn(seen())).toEqual([]);
});
