import * as TanStack from '@tanstack/react-router';
import {
  ActiveNavLink,
  ChangeList,
  ChangelistProvider,
  DiggPaginator,
  NamePaginator,
  useBrowserRouter,
  usePaginate,
} from 'changelist';
import { forwardRef } from 'react';
import * as ReactRouter from 'react-router';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import manual from '../../../docs/navigation.md?raw';
import { mount } from '../../support/browser';
import { Adapter as ReactRouterAdapter } from './adapters/react-router';
import reactRouterSource from './adapters/react-router?raw';
import { Adapter as TanStackAdapter } from './adapters/tanstack-router';
import tanStackSource from './adapters/tanstack-router?raw';
import { searchAsText } from './adapters/tanstack-search';
import searchAsTextSource from './adapters/tanstack-search?raw';

test('the manual shows the adapters that are tested here', () => {
  for (const source of [reactRouterSource, tanStackSource, searchAsTextSource])
    expect(manual).toContain(source);
});

function BrowserAdapter({ children }) {
  return <ChangelistProvider router={useBrowserRouter()}>{children}</ChangelistProvider>;
}

const Link = forwardRef(({ href, ...props }, ref) => <ReactRouter.Link ref={ref} to={href} {...props} />);

function ReleasedAdapter({ children }) {
  const { pathname, search } = ReactRouter.useLocation();
  return (
    <ChangelistProvider router={{ url: pathname + search, navigate: ReactRouter.useNavigate(), Link }}>
      {children}
    </ChangelistProvider>
  );
}

const inReactRouter = (Adapter) => (screen, loader) => {
  const element = (
    <Adapter>
      {screen}
      <ReactRouter.ScrollRestoration />
    </Adapter>
  );
  const router = ReactRouter.createBrowserRouter([
    { path: '*', element, loader, HydrateFallback: () => null },
  ]);
  afterThis.push(() => router.dispose());
  return <ReactRouter.RouterProvider router={router} />;
};

const RELEASED = 'an adapter that has no navigateInPlace';

const apps = {
  'the plain browser': (screen) => <BrowserAdapter>{screen}</BrowserAdapter>,
  'React Router': inReactRouter(ReactRouterAdapter),
  "React Router's BrowserRouter": (screen) => (
    <ReactRouter.BrowserRouter>
      <ReactRouterAdapter>{screen}</ReactRouterAdapter>
    </ReactRouter.BrowserRouter>
  ),
  'TanStack Router'(screen, loader) {
    const root = TanStack.createRootRoute({ component: () => <TanStackAdapter>{screen}</TanStackAdapter> });
    const anyPath = TanStack.createRoute({ getParentRoute: () => root, path: '$', loader });
    const router = TanStack.createRouter({ routeTree: root.addChildren([anyPath]), ...searchAsText });
    afterThis.push(() => router.history.destroy());
    return <TanStack.RouterProvider router={router} />;
  },
  [RELEASED]: inReactRouter(ReleasedAdapter),
};

const screen = (
  <>
    <ActiveNavLink href="/films">Films</ActiveNavLink>
    <ActiveNavLink href="/people/José">People</ActiveNavLink>
    <DiggPaginator count={30} perPage={10} param="page" showJump />
  </>
);

const films = Array.from({ length: 60 }, (_, n) => ({
  title: `${n % 2 ? 'New' : 'Old'} film`,
  year: 1950 + n,
}));

function LocalPages() {
  return <DiggPaginator {...usePaginate(films, { param: 'page' }).paginatorProps} showJump />;
}

const afterThis = [];
const home = location.href;
const link = (name) => page.getByRole('link', { name, exact: true });
const expectCurrent = (name) => expect.element(link(name)).toHaveAttribute('aria-current', 'page');

afterEach(() => {
  afterThis.splice(0).forEach((step) => step());
  history.replaceState(null, '', home);
});

describe.each(Object.keys(apps))('with %s', (name) => {
  function start(url) {
    history.replaceState(null, '', url);
    mount(apps[name](screen, () => null));
  }

  test('a link moves the app, and back and forward are followed', async () => {
    start('/films/7');
    await expectCurrent('Films');
    await link('People').click();
    await expectCurrent('People');
    await expect.element(link('Films')).not.toHaveAttribute('aria-current');
    history.back();
    await expectCurrent('Films');
    history.forward();
    await expectCurrent('People');
  });

  test('pages keep other parameters, and focus', async () => {
    start('/films?q=a&page=2');
    await link('Next').click();
    await expectCurrent('Page 3');
    await expect.element(link('Next')).toHaveFocus();
    await page.getByRole('textbox').fill('1');
    await userEvent.keyboard('{Enter}');
    await expectCurrent('Page 1');
    await expect.poll(() => location.pathname + location.search).toBe('/films?q=a&page=1');
  });

  test('a repeated parameter keeps its values', async () => {
    start('/films?t=a&t=b');
    await link('Page 2').click();
    const kept = name === 'TanStack Router' ? 't=["a","b"]' : 't=a&t=b';
    await expect.poll(() => decodeURIComponent(location.search)).toBe(`?${kept}&page=2`);
  });

  test('a Ctrl-click is left to the browser', async () => {
    start('/films');
    await expectCurrent('Films');
    let wasPrevented;
    window.addEventListener(
      'click',
      (event) => ((wasPrevented = event.defaultPrevented), event.preventDefault()),
      { once: true },
    );
    await link('People').click({ modifiers: ['Control'] });
    expect([wasPrevented, location.pathname]).toEqual([false, '/films']);
  });
});

describe.each(Object.keys(apps))('below the fold, with %s', (name) => {
  async function start(list) {
    const loader = vi.fn(() => null);
    history.replaceState(null, '', '/films');
    mount(apps[name](<div style={{ paddingBlock: 2000 }}>{list}</div>, loader));
    await expect.element(page.getByRole('navigation')).toBeVisible();
    loader.mockClear();
    return async function expectAt(query) {
      await expect.poll(() => decodeURIComponent(location.search)).toBe(query);
      // A router scrolls and loads after the address has changed.
      await new Promise((resolve) => setTimeout(resolve, 200));
      const did = () => ({ scroll: scrollY < 1000, load: loader.mock.calls.length > 0 });
      await expect.poll(did).toEqual({ scroll: name === RELEASED, load: name === RELEASED });
    };
  }

  test('a list is sorted, paged and searched', async () => {
    const expectAt = await start(
      <>
        <ChangeList source={films} inUrl />
        <ActiveNavLink href="/films?search=new">Searched</ActiveNavLink>
      </>,
    );
    await page.getByRole('table').getByRole('button', { name: 'Year' }).click();
    await expectAt('?ordering=year&sort_as=shown');
    await link('Page 2').click();
    await expectAt('?ordering=year&sort_as=shown&page=2');
    await expectCurrent('Page 2');
    await page.getByRole('searchbox').fill('new');
    await expectAt('?search=new&ordering=year&sort_as=shown');
    // The list shows an edit before the router has rendered it.
    await expectCurrent('Searched');
    history.back();
    await expectCurrent('Page 2');
    await expect.element(page.getByRole('searchbox')).toHaveValue('');
  });

  test.each(['"new film"', '007', '1.50', 'true'])('a search for %s stays as typed', async (text) => {
    await start(<ChangeList source={films} inUrl />);
    await page.getByRole('searchbox').fill(text);
    await expect.poll(() => location.search).toContain('search=');
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(page.getByRole('searchbox').element()).toHaveValue(text);
    expect(new URLSearchParams(location.search).get('search')).toBe(text);
  });

  test('pages of a list in memory are turned', async () => {
    const expectAt = await start(<LocalPages />);
    await link('Next').click();
    await expectAt('?page=2');
    await page.getByRole('textbox').fill('5');
    await userEvent.keyboard('{Enter}');
    await expectAt('?page=5');
  });

  test('letters of a list in memory are chosen', async () => {
    const expectAt = await start(<NamePaginator items={films} on="title" perPage={30} param="letter" />);
    await page.getByRole('link').last().click();
    await expectAt('?letter=O');
  });
});

test('a paginator over pages that the route loads runs its loader', async () => {
  const asked = [];
  history.replaceState(null, '', '/films');
  mount(apps['React Router'](screen, ({ request }) => asked.push(new URL(request.url).search)));
  await link('Page 2').click();
  await expect.poll(() => asked).toEqual(['', '?page=2']);
});

test("with no set-up, links follow other code's pushState, and back", async () => {
  history.replaceState(null, '', '/films');
  mount(screen);
  history.pushState(null, '', '/people/José');
  await expectCurrent('People');
  history.back();
  await expectCurrent('Films');
});
