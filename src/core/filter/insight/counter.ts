import { requireCount } from '../../base/data/require-count.js';
import { toError } from '../../base/data/to-error.js';
import { quote } from '../../base/text/quote.js';
import type { Spec } from '../../spec/format/types.js';

/** Gives the number of rows that a spec selects. The signal aborts once the answer is no longer wanted. */
export type CountFunction = (spec: Spec, options: { signal: AbortSignal }) => Promise<number>;

/** A number is there only while it is current. */
export type Count =
  | { status: 'counting'; value?: undefined }
  | { status: 'ready'; value: number }
  | { status: 'failed'; value?: undefined; error: Error };

/** Something that changes, in the shape that `useSyncExternalStore` takes. */
export interface Watched<Value> {
  subscribe(listener: () => void): () => void;
  read(): Value;
}

export interface Counter {
  /** The counts of specs, given as JSON text. They are worked out only while someone subscribes. */
  watch(keys: readonly string[]): Watched<readonly Count[]>;
  /** Why a count that is still wanted failed. */
  failure: Watched<Error | undefined>;
  /** Asks again for the counts that failed. */
  retry(): void;
}

/** A count that someone wants. */
interface Job {
  key: string;
  count: Count;
  listeners: Set<() => void>;
  timer?: ReturnType<typeof setTimeout>;
  controller?: AbortController;
}

export const COUNTING: Count = { status: 'counting' };

const REMEMBERED = 500;

/** Asks for each spec once, after it has been wanted for `debounce` ms, and for `concurrency` of them at a time. */
export function createCounter(
  count: CountFunction,
  { debounce, concurrency }: { debounce: number; concurrency: number },
): Counter {
  requireCount('debounce', debounce, 0);
  requireCount('concurrency', concurrency, 1);
  const jobs = new Map<string, Job>();
  const remembered = new Map<string, Count>();
  const queue = new Set<Job>();
  const failures = new Map<Job, Error>();
  const failureListeners = new Set<() => void>();
  let running = 0;

  function noteFailure(job: Job, error: Error | undefined): void {
    if (error) failures.set(job, error);
    else if (!failures.delete(job)) return;
    failureListeners.forEach((listener) => listener());
  }

  function publish(job: Job, next: Count): void {
    job.count = next;
    noteFailure(job, next.status === 'failed' ? next.error : undefined);
    job.listeners.forEach((listener) => listener());
  }

  async function ask(key: string, signal: AbortSignal): Promise<Count> {
    try {
      const value = await count(JSON.parse(key) as Spec, { signal });
      if (Number.isSafeInteger(value) && value >= 0) return { status: 'ready', value };
      throw new TypeError(`count gave ${quote(value)}. It must give a whole number, 0 or more.`);
    } catch (cause) {
      return { status: 'failed', error: toError(cause, quote(cause)) };
    }
  }

  function work(): void {
    for (const job of queue) {
      if (running >= concurrency) return;
      queue.delete(job);
      job.controller = new AbortController();
      const { signal } = job.controller;
      running++;
      // An aborted call keeps its place until it ends, so the bound holds for one that ignores the signal.
      void ask(job.key, signal).then((answer) => {
        running--;
        job.controller = undefined;
        if (!signal.aborted) publish(job, answer);
        work();
      });
    }
  }

  function enqueue(job: Job): void {
    queue.add(job);
    work();
  }

  function open(key: string): Job {
    const job: Job = { key, count: remembered.get(key) ?? COUNTING, listeners: new Set() };
    if (!remembered.delete(key)) job.timer = setTimeout(() => enqueue(job), debounce);
    jobs.set(key, job);
    return job;
  }

  function close(job: Job): void {
    if (job.listeners.size || jobs.get(job.key) !== job) return;
    jobs.delete(job.key);
    queue.delete(job);
    clearTimeout(job.timer);
    job.controller?.abort();
    noteFailure(job, undefined);
    if (job.count.status === 'ready') remembered.set(job.key, job.count);
    if (remembered.size > REMEMBERED) remembered.delete(remembered.keys().next().value!);
  }

  function watch(keys: readonly string[]): Watched<readonly Count[]> {
    let last: readonly Count[] = [];
    return {
      read() {
        const counts = keys.map((key) => jobs.get(key)?.count ?? remembered.get(key) ?? COUNTING);
        return counts.every((each, i) => each === last[i]) ? last : (last = counts);
      },
      subscribe(listener) {
        const wanted = keys.map((key) => jobs.get(key) ?? open(key));
        for (const job of wanted) job.listeners.add(listener);
        return () => {
          for (const job of wanted) job.listeners.delete(listener);
          // One render may drop a spec here and take it up there.
          queueMicrotask(() => wanted.forEach(close));
        };
      },
    };
  }

  return {
    watch,
    failure: {
      read: () => failures.values().next().value,
      subscribe(listener) {
        failureListeners.add(listener);
        return () => failureListeners.delete(listener);
      },
    },
    retry() {
      for (const job of [...failures.keys()]) {
        publish(job, COUNTING);
        enqueue(job);
      }
    },
  };
}
