import type { Meta, StoryObj } from '@storybook/react-vite';
import { NamePaginator } from 'changelist';
import { compileSpec } from 'changelist/core';
import { expect } from 'storybook/test';
import { airportColumns, airports, AIRPORTS_CREDIT, airportSchema } from './data/airports';
import { AddressBar } from './parts/address-bar';
import { Panel, Rows, Screen } from './parts/screen';

const meta = { title: 'Components/NamePaginator', component: NamePaginator } satisfies Meta<
  typeof NamePaginator
>;

export default meta;
type Story = StoryObj;

const oregon = airports.filter((airport) => airport.state === 'OR');

/** Ranges of about `perPage` names. A letter is never split. */
export const Airports: Story = {
  render: () => (
    <Screen title="Airports in Oregon" credit={AIRPORTS_CREDIT}>
      <NamePaginator items={oregon} on="name" perPage={10}>
        {(page) => <Rows caption={page.label} rows={page.items} limit={Infinity} columns={airportColumns} />}
      </NamePaginator>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: /–Z,/ }));
    await expect(canvas.getByRole('table')).toHaveTextContent(/^(?!.*Albany).*Tillamook/);
  },
};

// What a server would send: the number of names for each first character.
const counts: Record<string, number> = {};
for (const { name } of airports) counts[name[0]!] = (counts[name[0]!] ?? 0) + 1;

/** From counts alone, each page has the spec that selects it. The bookmark's N opens whichever page holds N. */
export const FromCounts: Story = {
  render: () => (
    <Screen>
      <AddressBar start="/airports?letter=N">
        <NamePaginator counts={counts} on="name" perPage={350} param="letter">
          {({ spec }) => {
            const rows = airports.filter(compileSpec(spec, { schema: airportSchema }));
            return (
              <Screen>
                <Panel title="Spec">
                  <pre dir="ltr">{JSON.stringify(spec)}</pre>
                </Panel>
                <Rows caption={`${rows.length} airports`} rows={rows} limit={6} columns={airportColumns} />
              </Screen>
            );
          }}
        </NamePaginator>
      </AddressBar>
    </Screen>
  ),
  async play({ canvas }) {
    const current = canvas.getByRole('link', { current: 'page' });
    await expect(canvas.getByText(/"name","N"/)).toBeVisible();
    await expect(canvas.getByText(`${current.lastChild!.textContent} airports`)).toBeVisible();
  },
};

const regions =
  'AT AU BE BR CH CL DE DK EE EG ES FI FR GR IE IN IT JP KE MX NO NZ PE PT SE TL TR UA ZA AX'.split(' ');

/** The same countries in three languages: Ö has a place of its own in Swedish, and Russian has its own alphabet. */
export const Alphabets: Story = {
  render: () => (
    <Screen>
      {['de', 'sv', 'ru'].map((locale) => {
        const names = new Intl.DisplayNames(locale, { type: 'region' });
        return (
          <Panel key={locale} title={locale}>
            <NamePaginator
              items={regions.map((code) => names.of(code)!)}
              on={String}
              perPage={6}
              locale={locale}
              defaultLetter="Ö"
              messages={{ label: locale }}
            >
              {(page) => <div lang={locale}>{page.items.join(', ')}</div>}
            </NamePaginator>
          </Panel>
        );
      })}
    </Screen>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText(/Österreich, Peru/)).toBeVisible();
    await expect(canvas.getByText(/Österrike, Östtimor$/)).toBeVisible();
  },
};
