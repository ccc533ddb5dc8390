import { useProvided } from '../shared/defaults.js';
import type { SearchOptions } from './options.js';

/** Each option from the props, or else from the nearest provider that sets it. */
export function useSearchOptions(own: SearchOptions): SearchOptions {
  const layers = [...useProvided<SearchOptions>('search'), own];
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined),
  );
}
