import { mergeDefined } from '../../../core/base/data/merge-defined.js';
import { useProvided } from '../defaults.js';
import type { Components } from './types.js';

/** Marks an element that the app's control renders. The style sheet may place it, and does not paint it. */
export const OWN = { 'data-cl-own': '' } as const;

/** The app's controls, each from the nearest provider that has one. */
export function useOwnControls(): Components {
  return mergeDefined(...useProvided<Components>('components'));
}
