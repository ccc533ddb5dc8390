import { describe } from 'changelist/core';
import { expect, test } from 'vitest';
import { createFormatter } from '../../../../src/core/backends/describe/format';
import { heldText } from '../../../../src/core/filter/insight/wording';
import { resolvePath, rootOf } from '../../../../src/core/spec/schema/path';

const schema = {
  grade: {
    type: 'text',
    choices: [
      { value: 'a', label: 'Best' },
      { value: 'a', label: 'Top' },
      { value: '', label: 'Choose one' },
      { value: 'z', label: '' },
    ],
  },
};
const target = resolvePath(rootOf(schema), 'grade', []);
const words = { yes: 'yes', no: 'no' };
const held = (value) => heldText(value, target, 'en', { ...words, nothing: 'empty' });

test('a value that two choices hold has the first label', () => {
  expect(describe(['exact', 'grade', 'a'], { schema })).toBe('Grade is Best');
  expect(createFormatter(target, { ...words, locale: 'en', timeZone: 'UTC' })('a')).toBe('Best');
  expect(held('a')).toBe('Best');
});

test('a row is said to be empty by its value, whatever its label', () => {
  expect([null, '', 'z'].map(held)).toEqual(['empty', 'empty', '']);
});
