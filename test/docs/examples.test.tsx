import { act, render } from '@testing-library/react';
import { expect, test } from 'vitest';

const examples = import.meta.glob('../../stories/examples/*.tsx', { import: 'Example', eager: true });

test.each(Object.entries(examples))('%s renders, with no error', async (_, Example) => {
  const { container, queryByRole } = await act(async () => render(<Example />));
  expect(container).toHaveTextContent(/\S/);
  expect(queryByRole('alert')?.textContent ?? '').toBe('');
});
