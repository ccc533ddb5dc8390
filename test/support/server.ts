import { compileSpec, defineResource, readListRequest, sortRows } from 'changelist/core';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * A real HTTP server on loopback for the length of one test. `handle` gets a Fetch request and Node's response.
 * It returns a Response, or nothing where it has dealt with the socket itself.
 */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray());
    const url = new URL(incoming.url, `http://${incoming.headers.host}`);
    requests.push({
      line: `${incoming.method} ${decodeURIComponent(incoming.url)}`,
      headers: incoming.headers,
      body: String(body),
    });
    const response = await handle(
      new Request(url, {
        method: incoming.method,
        headers: incoming.headers,
        body: String(body) || undefined,
      }),
      outgoing,
    );
    if (response)
      outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: `${origin}/books/`, requests, lines: () => requests.map((each) => each.line) };
}

/** The list protocol over rows in memory. */
export function listOf(rows, options) {
  async function list(request) {
    const { filter, search, ordering, sortAs, limit, offset, timeZone, description, reply } =
      await readListRequest(request, options);
    if (request.url.includes('/schema/list/')) return description;
    const found = sortRows(rows, ordering, { ...options, sortAs })
      .filter(compileSpec(filter, { ...options, timeZone }))
      .filter(compileSpec(search, options));
    return reply(found.slice(offset, offset + limit), found.length);
  }
  return defineResource({ get: list, post: list });
}

export function cutOff(outgoing) {
  outgoing.writeHead(200, { 'Content-Length': '500' });
  outgoing.write('{"results": [', () => outgoing.destroy());
}
