import { defineFieldType } from 'changelist/core';

export const uuid = defineFieldType({
  name: 'uuid',
  label: 'UUID',
  base: 'text',
  sqlType: 'uuid',
  example: '123e4567-e89b-42d3-a456-426614174000',
  read(text) {
    const digits = text.toLowerCase().replaceAll('-', '');
    return /^[\da-f]{32}$/.test(digits)
      ? digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
      : undefined;
  },
});

export const rating = defineFieldType({
  name: 'rating',
  label: 'stars',
  base: 'integer',
  ordered: true,
  example: 4,
  read: (stars) => (stars >= 1 && stars <= 5 ? stars : undefined),
  show: (stars) => '★'.repeat(stars).padEnd(5, '☆'),
  parse: (text) => (/^★+☆*$/.test(text) ? text.lastIndexOf('★') + 1 : Number(text.replace(/ ?stars?$/, ''))),
  invalid: () => 'Give from 1 to 5 stars.',
});
