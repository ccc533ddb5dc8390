import type { CompileOptions } from '../../backends/evaluate/compile.js';
import type { Spec } from '../../spec/format/types.js';
import { findTarget, pathOf, rootOf } from '../../spec/schema/path.js';
import { resolveRelative } from '../../spec/write/resolve-relative.js';
import { DEFAULT_LIMITS, type TallyOffer } from '../resource/tally-offer.js';
import type { Batcher, TallyRoute } from './batcher.js';
import { toTallyAsk, type TallySource } from './source.js';

interface RemoteList extends Omit<TallyRoute, 'maxAsks'> {
  /** Undefined where the server was not asked to describe itself. Its replies then tell. */
  offer: TallyOffer | undefined;
  locked: Spec | undefined;
}

/** Tallies from a server. */
export function remoteSource(
  { offer, locked = [], ...list }: RemoteList,
  options: CompileOptions,
  batcher: Batcher,
): TallySource {
  const { maxAsks, maxGroups } = offer ?? DEFAULT_LIMITS;
  function isAmong(paths: readonly string[], path: string): boolean {
    const target = findTarget(rootOf(options.schema), path);
    return target !== undefined && paths.includes(pathOf(target.steps));
  }
  return {
    options,
    maxGroups,
    maxAsks,
    offers: ({ by, totals = [] }) =>
      !offer ||
      (by.every((key) => isAmong(offer.by, typeof key === 'string' ? key : key.path)) &&
        totals.every(([, path]) => isAmong(offer.totals, path))),
    async answer({ filters = [], limit, ...rest }, signal) {
      const within = limit === undefined ? rest : { ...rest, limit: Math.min(limit, maxGroups) };
      const ask = toTallyAsk({ ...within, filters: [locked, ...filters] }, options);
      // Without a zone of the app's, only the reply tells which day today is.
      const filter = list.timeZone ? resolveRelative(ask.filter!, options) : ask.filter;
      return batcher({ ...list, maxAsks }, { ...ask, filter }, signal);
    },
  };
}
