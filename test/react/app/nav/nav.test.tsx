import { render, screen } from '@testing-library/react';
import { ActiveNavLink, IfActive } from 'changelist';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test('a server goes by the url prop', () => {
  const html = (url) =>
    renderToString(<ActiveNavLink href="/a" url={url} className="tab" inactiveClassName="off" />);
  expect(html('/a/b')).toMatch(/class="tab active" aria-current="page"/);
  expect(html('/b')).toMatch(/class="tab off" data-cl/);
  expect(html(undefined)).toMatch(/class="tab off" data-cl/);
});

test('IfActive shows its children or its fallback', () => {
  const at = (url) => renderToString(<IfActive href="/a" exact url={url} fallback="no" children="yes" />);
  expect([at('/a/'), at('/a/b')]).toEqual(['yes', 'no']);
});

test('a URL that would run a script is no link', () => {
  render(<ActiveNavLink href={' java\nscript:void 0'}>Text</ActiveNavLink>);
  expect(screen.getByText('Text')).not.toHaveAttribute('href');
});
