import { text as readBody } from 'node:stream/consumers';

const names = ['Seaside', 'Search party', 'Searchlight', 'Seal', '東京', '東北'];
const rows = [...names, ...Array.from({ length: 70 }, (_, i) => `Port ${i + 1}`)].map((text, i) => ({
  id: i + 1,
  text,
}));
const PER_PAGE = 20;

const faults = {
  500: (response) => response.writeHead(500, { 'Content-Type': 'application/json' }).end('{"results": []}'),
  login: (response) => response.writeHead(302, { Location: '/suggest/login/' }).end(),
  dropped: (response) => response.destroy(),
  cut: (response) => response.writeHead(200).write('{"results": [', () => response.destroy()),
};

function reply(url, style) {
  const [term, ids] = [url.searchParams.get('term') ?? '', url.searchParams.getAll('id')];
  const matches = rows.filter(({ id, text }) =>
    ids.length && style !== 'admin' ? ids.includes(String(id)) : text.toLowerCase().includes(term),
  );
  const page = Number(url.searchParams.get(style === 'admin' ? 'page' : 'cursor') ?? 1);
  const results = matches.slice((page - 1) * PER_PAGE, page * PER_PAGE);
  const more = page * PER_PAGE < matches.length;
  if (style === 'admin')
    return { results: results.map((row) => ({ ...row, id: String(row.id) })), pagination: { more } };
  url.searchParams.set('cursor', String(page + 1));
  return { count: matches.length, next: more ? url.href : null, results };
}

/**
 * Serves `/suggest/<admin or rest>/<name>/`, where each name is one test's endpoint.
 * A POST sets its `fault`, or the term to `hold` replies for, and gives its log.
 */
export function suggestServer() {
  const endpoints = new Map();
  async function handle(request, response) {
    const url = new URL(request.originalUrl, `http://${request.headers.host}`);
    const [, , style, name] = url.pathname.split('/');
    if (style === 'login')
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Log in</h1>');
    if (!endpoints.has(name)) endpoints.set(name, { asked: [], aborted: [], held: [] });
    const endpoint = endpoints.get(name);
    if (request.method === 'POST') {
      Object.assign(endpoint, JSON.parse(await readBody(request)));
      if (!endpoint.hold) for (const send of endpoint.held.splice(0)) send();
      return response.end(JSON.stringify(endpoint));
    }
    const { search } = url;
    endpoint.asked.push(search);
    response.on('close', () => response.writableEnded || endpoint.aborted.push(search));
    const send = () => response.end(JSON.stringify(reply(url, style)));
    if (endpoint.fault) faults[endpoint.fault](response);
    else if (endpoint.hold && endpoint.hold === url.searchParams.get('term')) endpoint.held.push(send);
    else send();
  }
  return {
    name: 'suggest-server',
    configureServer: (server) => void server.middlewares.use('/suggest', handle),
  };
}
