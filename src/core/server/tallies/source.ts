import type { CompileOptions } from '../../backends/evaluate/compile.js';
import type { Spec } from '../../spec/format/types.js';
import type { TallyAnswer, TallyAsk } from '../../spec/tally/types.js';
import { withLocked } from '../resource/locked-request.js';

/** What a part of a screen wants counted. */
export interface PartAsk extends Omit<TallyAsk, 'filter'> {
  /** Applied one after the other, as chained `filter()` calls are, so that none shares a related row with another. */
  readonly filters?: readonly Spec[];
}

/** Where a screen's counts come from: a list's rows, once its locked rules and its search are applied. */
export interface TallySource {
  readonly options: CompileOptions;
  /** The most groups that an ask may have. */
  readonly maxGroups: number;
  /** The most asks that go in one request. */
  readonly maxAsks: number;
  /** False where it is known beforehand that the ask would be refused. */
  offers(ask: PartAsk): boolean;
  /** @throws NotOffered, for what `offers` could not know. */
  answer(ask: PartAsk, signal: AbortSignal): Promise<TallyAnswer>;
  /** Set where the rows are few enough to count during a render. */
  answerNow?(ask: PartAsk): TallyAnswer;
}

/** The server has no tallies, or none by these paths. That is no failure: the screen does without. */
export class NotOffered extends Error {
  override readonly name = 'NotOffered';
}

/** @throws SpecError where no one spec can say what the filters do. */
export function toTallyAsk({ filters = [], ...ask }: PartAsk, options: CompileOptions): TallyAsk {
  return { ...ask, filter: filters.reduce((whole, each) => withLocked(whole, each, options), []) };
}
