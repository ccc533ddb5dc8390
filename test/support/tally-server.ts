import { compileSpec, createResource, defineResource, readTallyRequest, tally } from 'changelist/core';
import { listOf } from './server';

let servers = 0;

/**
 * A Resource over rows in memory that speaks the list protocol, with no socket. `before` sees each request's kind, and
 * may wait or give a Response of its own. `lists` has the parameters of each page, and `tallies` the asks of each request.
 */
export function tallyServer(rows, { before = () => {}, ...options }) {
  const list = listOf(rows, options);
  const [lists, tallies] = [[], []];
  async function count(request) {
    const { asks, search, timeZone, reply } = await readTallyRequest(request, options);
    const found = rows.filter(compileSpec(search, options));
    return reply(asks.map((ask) => tally(found, ask, { ...options, timeZone })));
  }
  const answer = defineResource({ post: count });
  async function fetch(url, init) {
    const request = new Request(url, { ...init, signal: null });
    if (request.url.includes('/schema/')) return list(request);
    const isTally = request.url.includes('/query/tally/');
    if (isTally) tallies.push(JSON.parse(init.body).asks);
    else lists.push(Object.fromEntries(new URL(url).searchParams));
    return (await before(isTally ? 'tally' : 'list')) ?? (isTally ? answer : list)(request);
  }
  return { source: createResource({ url: `http://localhost/counted/${servers++}/`, fetch }), lists, tallies };
}

/** Holds requests from `close()` until `open()`. */
export function gate() {
  let [waiting, release] = [undefined, undefined];
  return {
    before: () => waiting,
    close: () => void (waiting = new Promise((resolve) => (release = resolve))),
    open() {
      waiting = undefined;
      release();
    },
  };
}

export const refusal = () => Response.json({ detail: 'Not now.' }, { status: 409 });
