import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === 'project/import-order' });

const faults = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ message }) => message);

test.each([
  ['src/core/spec/a/b.ts', `import { x } from '../../base/x.js';`],
  ['src/core/spec/a/b.ts', `import { x } from '../c/x.js';`],
  ['src/react/shared/a.ts', `import { x } from '../../core/app/x.js'; import 'react';`],
  ['src/react/index.ts', `export { x } from './app/x.js';`],
  ['src/locales/de.ts', `import type { X } from '../react/app/x.js'; import './de/x.js';`],
])('%s may have %s', async (file, code) => {
  expect(await faults(file, code)).toEqual([]);
});

test.each([
  ['src/core/base/a.ts', `import type { X } from '../spec/x.js';`, 'core/base may not import core/spec'],
  ['src/core/base/a.ts', `type X = import('../spec/x.js').X;`, 'core/base may not import core/spec'],
  ['src/core/base/a.ts', `export * from '../spec/x.js';`, 'core/base may not import core/spec'],
  ['src/core/app/a.ts', `import '../../react/shared/x.js';`, 'core/app may not import react/shared'],
  ['src/core/app/a.ts', `import '../index.js';`, 'core/app may not import core/index'],
  ['src/core/app/a.ts', `import 'react';`, 'nothing but the core'],
  ['src/react/filter/a.ts', `import('../list/x.js');`, 'react/filter may not import react/list'],
  ['src/react/app/a.ts', `import '../../locales/de.js';`, 'react/app may not import locales'],
  ['src/react/app/a.ts', `import '../entries/x.js';`, 'react/app may not import react/entries'],
  ['src/react/misc/a.ts', ``, 'react/misc is not an area'],
])('%s may not have %s', async (file, code, fault) => {
  expect(await faults(file, code)).toEqual([expect.stringContaining(fault)]);
});
