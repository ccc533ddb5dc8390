import { allActions } from '../../src/core/filter/builder/all-actions';
import { createFilterStore } from '../../src/core/filter/builder/store';
import { schema } from './library';

const withAllActions = (store) => ({ ...store, actions: allActions(store.actions) });

/** The builder's state for a spec of the schema in library.ts. */
export const storeOf = (spec, options = {}) =>
  withAllActions(
    createFilterStore(spec, {
      schema,
      allowRegex: true,
      allowQuantifiers: true,
      allowRelativeDates: true,
      ...options,
    }),
  );
