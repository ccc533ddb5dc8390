import { useProvided } from '../defaults.js';
import type { Components } from './types.js';

/** Marks an element that the app's control renders. The style sheet may place it, and does not paint it. */
export const OWN = { 'data-cl-own': '' } as const;

/** The app's control of that name, from the nearest provider that has one. */
export function useOwn<Name extends keyof Components>(name: Name): Components[Name] {
  return useProvided<Components>('components').findLast((components) => components[name])?.[name];
}
