import type { Period } from '../../spec/format/period.js';

// prettier-ignore
export const PERIOD_PRESETS: readonly Period[] = [
  ['day', 0, 0], ['day', -1, -1], ['day', 1, 1], ['day', -6, 0], ['day', -29, 0], ['day', 0, 6],
  ...(['week', 'month', 'quarter', 'year'] as const).flatMap((unit): Period[] => [[unit, 0, 0], [unit, -1, -1]]),
];
