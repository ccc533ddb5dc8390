import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileInManual } from '../support/installed-app';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test.each(readdirSync(new URL('how-to-test', import.meta.url)))(
  'the guide to testing shows %s as it runs',
  (file) => {
    expect(fileInManual('how-to-test.md', file)).toBe(read(`how-to-test/${file}`));
  },
);

test("the guide to shadcn/ui shows the kit's variables", () => {
  const [variables] = /^:root \{[^}]+\}/m.exec(read('../../stories/kits/shadcn.css'));
  expect(read('../../docs/how-to-mui-or-shadcn.md')).toContain(variables);
});
