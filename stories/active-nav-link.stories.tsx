import type { Meta, StoryObj } from '@storybook/react-vite';
import { ActiveNavLink, IfActive } from 'changelist';
import { defineRoutes } from 'changelist/core';
import { expect } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { AddressBar } from './parts/address-bar';
import { Panel, Screen } from './parts/screen';

const meta = {
  title: 'Components/ActiveNavLink',
  component: ActiveNavLink,
  subcomponents: { IfActive },
  args: { href: '/' },
} satisfies Meta<typeof ActiveNavLink>;

export default meta;
type Story = StoryObj<typeof meta>;

const best = films.filter((film) => film.director && (film.rating ?? 0) >= 8.9);

/** A link is active on its page and below it. */
export const ByUrl: Story = {
  render: () => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <AddressBar start="/">
        <nav className="toolbar" aria-label="Site">
          <ActiveNavLink href="/">Home</ActiveNavLink>
          <ActiveNavLink href="/films">Films</ActiveNavLink>
          <ActiveNavLink href="/films-of-the-year">Films of the year</ActiveNavLink>
        </nav>
        <IfActive href="/films" fallback={<p>Choose “Films” to see its own menu.</p>}>
          <nav className="toolbar panel" aria-label="Best films">
            {best.map((film) => (
              <ActiveNavLink key={film.id} href={`/films/${film.id}`}>
                {film.title}
              </ActiveNavLink>
            ))}
          </nav>
        </IfActive>
      </AddressBar>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'Films' }));
    await userEvent.click(canvas.getByRole('link', { name: 'Pulp Fiction' }));
    await expect(canvas.getAllByRole('link', { current: 'page' }).map((link) => link.textContent)).toEqual([
      'Films',
      'Pulp Fiction',
    ]);
  },
};

const routes = defineRoutes({
  films: '/films/',
  film: '/films/<int:id>/',
  shortLink: { pattern: '/f/<int:id>', view: 'film' },
  director: '/directors/<name>/',
});

/** The short link `/f/…` is another URL of the same view, so it lights the film, and "Films" through its route's name. */
export const NamedRoutes: Story = {
  render: () => (
    <Screen>
      <AddressBar start={routes.reverse('shortLink', { id: best[0]!.id })}>
        <nav className="toolbar" aria-label="Site">
          <ActiveNavLink href={routes.reverse('films')} match={routes.anyOf('films', 'film', 'shortLink')}>
            Films
          </ActiveNavLink>
          <ActiveNavLink href={routes.reverse('director', { name: best[0]!.director! })}>
            {best[0]!.director}
          </ActiveNavLink>
        </nav>
        <Panel title="Best films">
          {best.map(({ id, title }) => (
            <ActiveNavLink key={id} href={routes.reverse('film', { id })} match={routes.sameView}>
              {title}
            </ActiveNavLink>
          ))}
        </Panel>
      </AddressBar>
    </Screen>
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('link', { current: 'page' }).map((link) => link.textContent)).toEqual([
      'Films',
      best[0]!.title,
    ]);
  },
};
