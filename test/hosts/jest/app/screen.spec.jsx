import { expect, test } from '@jest/globals';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList } from 'changelist';
import { compileSpec, inferSchema } from 'changelist/core';
import { FilterBuilder } from 'changelist/filter-builder';

const films = [
  { title: 'Alien', year: 1979 },
  { title: 'Fargo', year: 1996 },
];
const schema = inferSchema(films);

test('a rule is made through a popup that loads lazily', async () => {
  let spec;
  render(<FilterBuilder schema={schema} onChange={(next) => (spec = next)} />);
  await userEvent.click(screen.getByRole('button', { name: 'Add rule' }));
  await userEvent.click(screen.getByRole('button', { name: /Choose a field/ }));
  await userEvent.click(await screen.findByRole('option', { name: /Year/ }, { timeout: 30_000 }));
  await userEvent.type(await screen.findByLabelText('Value'), '1996');
  expect(films.filter(compileSpec(spec, { schema }))).toEqual([films[1]]);
}, 60_000);

test('a list keeps its order in the URL', async () => {
  history.replaceState(null, '', '?ordering=-year');
  render(<ChangeList source={films} inUrl />);
  expect((await screen.findAllByRole('row')).slice(1).map((row) => row.textContent)).toEqual([
    'Fargo1996',
    'Alien1979',
  ]);
}, 60_000);
