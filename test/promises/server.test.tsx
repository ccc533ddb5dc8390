// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { components, names, TEXT } from './components';

// The set-up fails any test in which React warns.
test.each(names)('%s renders where there is no DOM', (name) => {
  expect(globalThis.document).toBeUndefined();
  expect(renderToString(components[name](TEXT))).toMatch(/^<\w/);
});
