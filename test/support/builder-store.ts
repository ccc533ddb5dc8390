import { createFilterStore } from '../../src/core/filter/builder/store';
import { schema } from './library';

/** The builder's state for a spec of the schema in library.ts. */
export const storeOf = (spec, options = {}) =>
  createFilterStore(spec, {
    schema,
    allowRegex: true,
    allowQuantifiers: true,
    allowRelativeDates: true,
    ...options,
  });
