import { join } from 'node:path';
import { expect, test } from 'vitest';
import released from './style-names.json';
import { styleNamesIn, textUnder } from './style-names.mjs';

const root = join(import.meta.dirname, '../..');
// A name that is left only in a style sheet is on no element.
const code = textUnder(join(root, 'src/react'), /\.tsx?$/);

test.each([
  ['data-cl', released.roots],
  ['data-part', released.parts],
])('each released %s name is still in the components', (_, names) => {
  expect(names.filter((name) => !new RegExp(`['"]${name}['"]`).test(code))).toEqual([]);
});

test('each released CSS variable is still in the source', () => {
  const { variables } = styleNamesIn(root);
  expect(released.variables.filter((name) => !variables.includes(name))).toEqual([]);
});
