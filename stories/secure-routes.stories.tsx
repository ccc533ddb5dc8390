import type { Meta, StoryObj } from '@storybook/react-vite';
import { ActiveNavLink, ChangelistProvider, SchemeGuard, useSecureHref } from 'changelist';
import { defineRoutes, secureRoutes } from 'changelist/core';
import { useState, type MouseEvent } from 'react';
import { expect } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { Panel, Screen } from './parts/screen';

const routes = defineRoutes({ films: '/films/', checkout: '/checkout/<int:id>/', kiosk: '/kiosk/' });
const secure = secureRoutes(routes, { checkout: 'https', kiosk: 'http' });

const meta = { title: 'App/Secure routes', component: SchemeGuard, args: { routes: secure } } satisfies Meta<
  typeof SchemeGuard
>;

export default meta;

const film = films.find(({ title }) => title === 'Casablanca')!;
const PAGES = { films: 'Films', checkout: `Tickets for ${film.title}`, kiosk: 'Foyer kiosk' };

function Menu({ onClick }: { onClick(event: MouseEvent<HTMLAnchorElement>): void }) {
  const secureHref = useSecureHref(secure);
  return (
    <nav className="toolbar" aria-label="Site">
      {(['films', 'checkout', 'kiosk'] as const).map((name) => (
        <ActiveNavLink key={name} href={secureHref(routes.reverse(name, { id: film.id }))} onClick={onClick}>
          {PAGES[name]}
        </ActiveNavLink>
      ))}
    </nav>
  );
}

/** The checkout demands https and the kiosk http. A story cannot leave its frame, so the address is state; an app needs no `redirect` or `onClick`. */
export const Cinema: StoryObj<typeof meta> = {
  render: function Site() {
    const [url, setUrl] = useState(`http://cinema.example/checkout/${film.id}/?seats=2`);
    function follow(event: MouseEvent<HTMLAnchorElement>) {
      event.preventDefault();
      setUrl(new URL(event.currentTarget.getAttribute('href')!, url).href);
    }
    const { name } = routes.resolve(url)!;
    return (
      <ChangelistProvider router={{ url, navigate: setUrl }}>
        <Screen title="Cinema" credit={FILMS_CREDIT}>
          <div className="address-bar">
            <code data-testid="url" dir="ltr">
              {url}
            </code>
          </div>
          <Menu onClick={follow} />
          <SchemeGuard routes={secure} redirect={setUrl}>
            <Panel title={PAGES[name]}>
              <p dir="auto">This page demands {secure.schemeOf(url) ?? 'no scheme'}.</p>
            </Panel>
          </SchemeGuard>
        </Screen>
      </ChangelistProvider>
    );
  },
  async play({ canvas, userEvent }) {
    const link = (name: string) => canvas.getByRole('link', { name });
    await canvas.findByText('This page demands https.');
    await expect(canvas.getByTestId('url')).toHaveTextContent(
      `https://cinema.example/checkout/${film.id}/?seats=2`,
    );
    await expect(link(PAGES.kiosk)).toHaveAttribute('href', 'http://cinema.example/kiosk/');
    await userEvent.click(link(PAGES.kiosk));
    await expect(canvas.getByText('This page demands http.')).toBeVisible();
    await expect(link(PAGES.checkout)).toHaveAttribute('href', `https://cinema.example/checkout/${film.id}/`);
    await expect(link(PAGES.films)).toHaveAttribute('href', '/films/');
  },
};
