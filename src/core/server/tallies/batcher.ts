import { isObject } from '../../base/data/is-object.js';
import type { TallyAnswer, TallyAsk } from '../../spec/tally/types.js';
import { HttpError } from '../http/errors.js';
import type { TallyQuestion } from '../resource/ask-tallies.js';
import { NotOffered } from './source.js';

/** A list's tallies, as one screen asks for them. */
export interface TallyRoute extends Omit<TallyQuestion, 'asks'> {
  /** The resource's. */
  key: string;
  maxAsks: number;
  send(question: TallyQuestion, signal: AbortSignal): Promise<TallyAnswer[]>;
}

interface Waiting {
  ask: TallyAsk;
  signal: AbortSignal;
  resolve(answer: TallyAnswer): void;
  reject(error: unknown): void;
}

export type Batcher = (route: TallyRoute, ask: TallyAsk, signal: AbortSignal) => Promise<TallyAnswer>;

// It outlasts the effects of one render, and the timers of asks that are tried again together.
const GATHER_MS = 10;

const hasNoRoute = (error: unknown): error is HttpError =>
  error instanceof HttpError && [404, 405].includes(error.status);

/** The body of a 400 that is about the asks, and not about the search or the zone that they share. */
const refusalIn = (error: unknown): Record<string, unknown> | undefined =>
  error instanceof HttpError && error.status === 400 && isObject(error.body) && error.body.param === 'asks'
    ? error.body
    : undefined;

/** Aborts once nobody waits for the reply. */
function whileWanted(batch: readonly Waiting[]): AbortSignal {
  const controller = new AbortController();
  function check(): void {
    if (batch.every(({ signal }) => signal.aborted)) controller.abort();
  }
  for (const { signal } of batch) signal.addEventListener('abort', check, { once: true });
  return controller.signal;
}

/** Sends the asks of one moment as one request. An ask that the server refuses fails alone. */
export function createBatcher(): Batcher {
  const batches = new Map<string, Waiting[]>();
  const withoutRoute = new Map<string, NotOffered>();

  async function send(route: TallyRoute, given: readonly Waiting[]): Promise<void> {
    for (const { signal, reject } of given) if (signal.aborted) reject(signal.reason);
    const batch = given.filter(({ signal }) => !signal.aborted);
    if (!batch.length) return;
    if (batch.length > route.maxAsks) return split(route, batch, route.maxAsks);
    const { search, timeZone } = route;
    try {
      const asks = batch.map(({ ask }) => ask);
      const answers = await route.send({ asks, search, timeZone }, whileWanted(batch));
      batch.forEach(({ resolve }, i) => resolve(answers[i]!));
    } catch (error) {
      recover(route, batch, error);
    }
  }

  function split(route: TallyRoute, batch: readonly Waiting[], at: number): void {
    void send(route, batch.slice(0, at));
    void send(route, batch.slice(at));
  }

  function recover(route: TallyRoute, batch: readonly Waiting[], error: unknown): void {
    const refusal = refusalIn(error);
    // The asks of a request share the server's limits, so fewer at a time may pass.
    const blamed = refusal?.code === 'too_complex' ? undefined : batch[refusal?.ask as number];
    if (refusal && !blamed && batch.length > 1) return split(route, batch, Math.ceil(batch.length / 2));
    const isNotOffered = hasNoRoute(error) || refusal?.code === 'cannot_tally';
    const reason = isNotOffered ? new NotOffered((error as Error).message, { cause: error }) : error;
    if (hasNoRoute(error)) withoutRoute.set(route.key, reason as NotOffered);
    for (const each of blamed ? [blamed] : batch) each.reject(reason);
    if (blamed) void send(route, batch.toSpliced(batch.indexOf(blamed), 1));
  }

  return (route, ask, signal) =>
    new Promise((resolve, reject) => {
      if (withoutRoute.has(route.key)) return reject(withoutRoute.get(route.key));
      const name = JSON.stringify([route.key, route.search, route.timeZone]);
      if (!batches.has(name)) {
        const batch: Waiting[] = [];
        batches.set(name, batch);
        setTimeout(() => {
          batches.delete(name);
          void send(route, batch);
        }, GATHER_MS);
      }
      batches.get(name)!.push({ ask, signal, resolve, reject });
    });
}
