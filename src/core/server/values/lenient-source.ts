import type { Spec } from '../../spec/format/types.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import { HttpError } from '../http/errors.js';
import { NotOffered, type PartAsk, type TallySource } from '../tallies/source.js';

const NOTHING_KNOWN: TallyAnswer = { groups: [], more: true };

/**
 * A source for suggestions, where one field that cannot be tallied must not silence the others: the server refuses it,
 * or its relation came as a bare key. A server that fails is still a failure. `first` applies before each ask's filters.
 */
export function lenientSource<Source extends TallySource>(
  source: Source,
  first: Spec,
  isRemote: boolean,
): Source {
  const whole = (ask: PartAsk): PartAsk => ({ ...ask, filters: [first, ...(ask.filters ?? [])] });
  const isRefusal = (error: unknown): boolean =>
    !isRemote || error instanceof NotOffered || (error instanceof HttpError && error.status === 400);
  // Each refusal costs the other asks a second request, so it is not invited again at the next keystroke.
  const refused = new Set<string>();

  async function answer(ask: PartAsk, signal: AbortSignal): Promise<TallyAnswer> {
    if (refused.has(JSON.stringify(ask.by))) return NOTHING_KNOWN;
    try {
      return await source.answer(whole(ask), signal);
    } catch (error) {
      if (signal.aborted || !isRefusal(error)) throw error;
      if (error instanceof NotOffered) refused.add(JSON.stringify(ask.by));
      return NOTHING_KNOWN;
    }
  }

  function answerNow(ask: PartAsk): TallyAnswer {
    try {
      return source.answerNow!(whole(ask));
    } catch {
      return NOTHING_KNOWN;
    }
  }

  return { ...source, answer, ...(source.answerNow && { answerNow }) };
}
