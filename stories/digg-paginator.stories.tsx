import type { Meta, StoryObj } from '@storybook/react-vite';
import { DiggPaginator, usePaginate } from 'changelist';
import { useState } from 'react';
import { expect, within } from 'storybook/test';
import { airportColumns, airports, AIRPORTS_CREDIT } from './data/airports';
import { AddressBar } from './parts/address-bar';
import { Panel, Rows, Screen } from './parts/screen';

const meta = { title: 'Components/DiggPaginator', component: DiggPaginator } satisfies Meta<
  typeof DiggPaginator
>;

export default meta;
type Story = StoryObj<typeof meta>;

/** `usePaginate` slices a list in memory, and gives the paginator its props. */
export const Airports: Story = {
  args: { body: 5, showJump: true },
  render: function Airports(args) {
    const { items, paginatorProps } = usePaginate(airports, { perPageOptions: [10, 25, 100], orphans: 2 });
    return (
      <Screen title="Airports" credit={AIRPORTS_CREDIT}>
        <Rows caption="By code" rows={items} limit={Infinity} columns={airportColumns} />
        <DiggPaginator {...args} {...paginatorProps} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Go to page' }), '49{Enter}');
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await expect(canvas.getByText('491–500 of 3,376')).toBeVisible();
    await expect(canvas.getByRole('cell', { name: airports[490]!.iata })).toBeVisible();
  },
};

/** Four ways to show the same page. In the constant-width range, "next" never moves from under the pointer. */
export const Variants: Story = {
  render: function Variants() {
    const [page, setPage] = useState(49);
    return (
      <Screen>
        {(['digg', 'elided', 'constant', 'simple'] as const).map((variant) => (
          <Panel key={variant} title={variant}>
            <DiggPaginator
              aria-label={variant}
              variant={variant}
              count={airports.length}
              perPage={34}
              page={page}
              onPageChange={setPage}
              showEnds={variant === 'constant'}
            />
          </Panel>
        ))}
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(
      within(canvas.getByRole('navigation', { name: 'simple' })).getByRole('button', { name: 'Next' }),
    );
    await expect(canvas.getAllByRole('button', { name: 'Page 50', current: 'page' })).toHaveLength(3);
  },
};

function StateList({ state, param }: { state: string; param: string }) {
  const { items, paginatorProps } = usePaginate(
    airports.filter((airport) => airport.state === state),
    { perPage: 5, param },
  );
  return (
    <Screen>
      <Rows
        caption={`Airports in ${state}`}
        rows={items}
        columns={{ Code: airportColumns.Code, Name: airportColumns.Name }}
      />
      <DiggPaginator {...paginatorProps} aria-label={`Pages of ${state}`} />
    </Screen>
  );
}

/** With `param`, pages are real links that keep every other parameter, so two paginators can share a URL. */
export const Links: Story = {
  render: () => (
    <Screen>
      <AddressBar start="/airports?use=public&use=private&texas=abc">
        <StateList state="TX" param="texas" />
        <StateList state="OR" param="oregon" />
      </AddressBar>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    for (const next of canvas.getAllByRole('link', { name: 'Next' })) await userEvent.click(next);
    await expect(canvas.getByTestId('url')).toHaveTextContent(
      '/airports?use=public&use=private&texas=2&oregon=2',
    );
  },
};

/** A huge table gives an estimate, and a cursor says only whether there is more. Neither has a last page. */
export const InexactCounts: Story = {
  render: () => (
    <Screen>
      <Panel title="Estimated">
        <DiggPaginator
          aria-label="Estimated"
          count={1_234_567}
          estimated
          perPage={25}
          defaultPage={40}
          body={5}
          showEnds
        />
      </Panel>
      <Panel title="Unknown">
        <DiggPaginator aria-label="Unknown" hasNext perPage={25} defaultPage={3} variant="simple" />
      </Panel>
      <Panel title="None">
        <DiggPaginator aria-label="None" count={0} perPage={25} />
      </Panel>
    </Screen>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('976–1,000 of about 1.2 million')).toBeVisible();
    await expect(canvas.queryByRole('button', { name: 'Last' })).toBeNull();
  },
};
