import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const squeeze = (code) => code.replace(/\s+/g, '');

test('every example of "From Django templates" is code from its stories', () => {
  const stories = squeeze(read('stories/django-templates.stories.tsx'));
  const examples = [...read('docs/how-to-migrate.md').matchAll(/```tsx\n(.*?)```/gs)].flatMap(([, code]) =>
    code.split('\n\n'),
  );
  expect(examples.length).toBeGreaterThan(8);
  expect(examples.filter((code) => !stories.includes(squeeze(code)))).toEqual([]);
});
