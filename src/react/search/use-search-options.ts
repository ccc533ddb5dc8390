import { mergeDefined } from '../../core/base/data/merge-defined.js';
import { useProvided } from '../shared/defaults.js';
import type { SearchOptions } from './options.js';

/** Each option from the props, or else from the nearest provider that sets it. */
export function useSearchOptions(own: SearchOptions): SearchOptions {
  return mergeDefined(...useProvided<SearchOptions>('search'), own);
}
