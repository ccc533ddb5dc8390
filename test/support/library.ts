import { compileSpec, type Schema } from 'changelist/core';
import { expect } from 'vitest';
import { SpecError } from '../../src/core/spec/format/error';

const person = {
  id: { type: 'integer' },
  name: { type: 'text' },
  born: { type: 'date', nullable: true },
} as const;

/** A small schema with every type, a to-one relation, and to-many relations one inside another. */
export const schema = {
  id: { type: 'integer' },
  title: { type: 'text' },
  note: { type: 'text', nullable: true },
  pages: { type: 'integer', nullable: true },
  price: { type: 'decimal', nullable: true },
  weight: { type: 'float', nullable: true },
  lent: { type: 'boolean', nullable: true },
  printed: { type: 'date', nullable: true },
  added: { type: 'datetime', nullable: true },
  opens: { type: 'time', nullable: true },
  format: {
    type: 'text',
    choices: [
      { value: 'hb', label: 'Hardback' },
      { value: 'pb', label: 'Paperback' },
    ],
  },
  author: { type: 'relation', nullable: true, fields: person },
  tags: { type: 'relation', many: true, pk: 'slug', fields: { slug: { type: 'text' } } },
  loans: {
    type: 'relation',
    many: true,
    fields: {
      id: { type: 'integer' },
      days: { type: 'integer', nullable: true },
      reader: { type: 'relation', nullable: true, fields: person },
      fines: {
        type: 'relation',
        many: true,
        fields: { id: { type: 'integer' }, cents: { type: 'integer' } },
      },
    },
  },
} as const satisfies Schema;

export const matches = (spec, row, options = {}) =>
  compileSpec(spec, { schema, allowRegex: true, ...options })(row);

export function refusalOf(step) {
  try {
    step();
  } catch (error) {
    expect(error).toBeInstanceOf(SpecError);
    return error;
  }
  throw new Error('It was accepted.');
}

export function nest(levels, wrap, spec) {
  for (let level = 0; level < levels; level++) spec = wrap(spec, level);
  return spec;
}
