import { render, screen } from '@testing-library/react';
import { ChangeList } from '../../../../src/react/entries/change-list';
import { expect, test, vi } from 'vitest';

vi.mock('../../../../src/react/list/sticky-header/stick-header', () => {
  throw new TypeError('Failed to fetch dynamically imported module');
});

test('where a part’s code cannot be fetched, the list says so and goes on', async () => {
  render(<ChangeList source={[{ title: 'Heat' }]} stickyHeader columnChoice />);
  expect(await screen.findByRole('alert')).toHaveTextContent('Part of this screen could not be loaded.');
  expect(await screen.findByRole('button', { name: 'Columns' })).toBeVisible();
  expect(screen.getByRole('cell', { name: 'Heat' })).toBeVisible();
});
