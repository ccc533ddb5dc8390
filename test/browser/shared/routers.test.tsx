import * as TanStack from '@tanstack/react-router';
import { ActiveNavLink, ChangelistProvider, DiggPaginator, useBrowserRouter } from 'changelist';
import { forwardRef } from 'react';
import * as ReactRouter from 'react-router';
import { afterEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mount } from '../../support/browser';

// These are the adapters of docs/routers.md.
const Link = forwardRef(({ href, ...props }, ref) => <ReactRouter.Link ref={ref} to={href} {...props} />);

function ReactRouterAdapter({ children }) {
  const { pathname, search } = ReactRouter.useLocation();
  return (
    <ChangelistProvider router={{ url: pathname + search, navigate: ReactRouter.useNavigate(), Link }}>
      {children}
    </ChangelistProvider>
  );
}

function TanStackAdapter({ children }) {
  const { history } = TanStack.useRouter();
  const navigate = (href, { replace }) => (replace ? history.replace(href) : history.push(href));
  return (
    <ChangelistProvider router={{ url: TanStack.useLocation().href, navigate }}>
      {children}
    </ChangelistProvider>
  );
}

function BrowserAdapter({ children }) {
  return <ChangelistProvider router={useBrowserRouter()}>{children}</ChangelistProvider>;
}

const screen = (
  <>
    <ActiveNavLink href="/films">Films</ActiveNavLink>
    <ActiveNavLink href="/people/José">People</ActiveNavLink>
    <DiggPaginator count={30} perPage={10} param="page" showJump />
  </>
);

const apps = {
  'the plain browser': () => <BrowserAdapter>{screen}</BrowserAdapter>,
  'React Router': () => (
    <ReactRouter.BrowserRouter>
      <ReactRouterAdapter>{screen}</ReactRouterAdapter>
    </ReactRouter.BrowserRouter>
  ),
  'TanStack Router'() {
    const root = TanStack.createRootRoute({ component: () => <TanStackAdapter>{screen}</TanStackAdapter> });
    const anyPath = TanStack.createRoute({ getParentRoute: () => root, path: '$' });
    const router = TanStack.createRouter({ routeTree: root.addChildren([anyPath]) });
    afterThis.push(() => router.history.destroy());
    return <TanStack.RouterProvider router={router} />;
  },
};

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
    mount(apps[name]());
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

test("with no set-up, links follow other code's pushState, and back", async () => {
  history.replaceState(null, '', '/films');
  mount(screen);
  history.pushState(null, '', '/people/José');
  await expectCurrent('People');
  history.back();
  await expectCurrent('Films');
});
