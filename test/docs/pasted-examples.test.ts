import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test.each([
  ['actions.md', 'actions.tsx'],
  ['how-to-forms.md', 'react-hook-form.tsx'],
  ['filter-builder.md', 'own-markup.tsx'],
])('%s shows the code that runs as %s', (page, example) => {
  expect(read(`docs/${page}`)).toContain(`\`\`\`tsx\n${read(`stories/examples/${example}`)}\`\`\``);
});
