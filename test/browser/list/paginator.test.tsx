import { DiggPaginator } from 'changelist';
import { expect, test } from 'vitest';
import { expectAccessible, mount } from '../../support/browser';

test('in the constant-width range, nothing moves from page to page', () => {
  const at = (page) => <DiggPaginator variant="constant" count={12_000} perPage={10} page={page} />;
  const { container, rerender } = mount(at(1));
  const places = () =>
    Array.from(container.querySelectorAll('li'), (item) => Math.round(item.getBoundingClientRect().left));
  const first = places();
  for (const page of [5, 6, 99, 1000, 1200]) {
    rerender(at(page));
    expect(places()).toEqual(first);
  }
});

test.each(['light', 'dark'])('at 360 px in %s it folds to one line of pages', async (colorScheme) => {
  const { container } = mount(
    <DiggPaginator count={9500} perPage={10} page={500} showJump perPageOptions={[10]} />,
  );
  Object.assign(container.style, { width: '360px', colorScheme });
  const shown = [...container.querySelectorAll('[data-part="page"]')].filter((each) =>
    each.checkVisibility(),
  );
  expect(shown.map((each) => each.textContent)).toEqual(['1', '499', '500', '501', '950']);
  expect(container.querySelector('ul').offsetHeight).toBe(32);
  await expectAccessible(container);
});
