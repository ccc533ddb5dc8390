// films.test.tsx
// @vitest-environment jsdom
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { Films } from './films';
import { films, titles } from './support';

test('a search narrows the list, and goes into the URL', async () => {
  render(<Films source={films} />);
  await userEvent.type(screen.getByRole('searchbox'), 'far');
  await waitFor(() => expect(titles()).toEqual(['Fargo']));
  await waitFor(() => expect(location.search).toBe('?search=far'));
});

test('a filter narrows the list', async () => {
  render(<Films source={films} />);
  await userEvent.click(screen.getByRole('button', { name: 'Add filter' }));
  await userEvent.click(await screen.findByRole('option', { name: /Year/ }));
  await userEvent.type(await screen.findByLabelText('Value'), '1979');
  await waitFor(() => expect(titles()).toEqual(['Alien']));
});

test('a link opens the list in its order', async () => {
  history.replaceState(null, '', '?ordering=-year');
  render(<Films source={films} />);
  await waitFor(() => expect(titles()).toEqual(['Fargo', 'Alien']));
});
