import type { CompileOptions } from '../../backends/evaluate/compile.js';
import { tally, tallyInSlices } from '../../backends/evaluate/tally.js';
import type { TallyAnswer, TallyGroup } from '../../spec/tally/types.js';
import { toTallyAsk, type PartAsk, type TallySource } from './source.js';

// A screen has several asks, and all of them must fit in a frame or two.
const FEW = 5_000;

const cut = (groups: TallyGroup[], limit = Infinity): TallyAnswer => ({
  groups: groups.slice(0, limit),
  more: groups.length > limit,
});

/** Tallies of rows in memory. */
export function localSource(rows: readonly object[], options: CompileOptions): TallySource {
  const whole = (ask: PartAsk) => toTallyAsk({ ...ask, limit: ask.limit && ask.limit + 1 }, options);
  return {
    options,
    maxGroups: Infinity,
    maxAsks: Infinity,
    offers: () => true,
    answer: async (ask, signal) => cut(await tallyInSlices(rows, whole(ask), options, signal), ask.limit),
    ...(rows.length <= FEW && { answerNow: (ask) => cut(tally(rows, whole(ask), options), ask.limit) }),
  };
}
