import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { SpecError } from '../../spec/format/error.js';
import { findForError, type ErrorRow } from '../http/error-table.js';
import { HttpError, refusalBody } from '../http/errors.js';

/** Returns a `Response`, any value to send as JSON, or nothing for a 204. `context` is what the framework passes. */
export type Handler<Context> = (request: Request, context: Context) => unknown;

export interface ErrorResponder extends ErrorRow {
  respond(error: Error, request: Request): Response | Promise<Response>;
}

const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const;

type Method = (typeof METHODS)[number];

export interface ResourceDefinition<Context> extends Partial<Record<Method, Handler<Context>>> {
  /** Takes every one of the methods above that has no handler, but for HEAD and OPTIONS. */
  otherwise?: Handler<Context>;
  /** Responses for thrown errors. The first row that applies wins. An error with no row is thrown on. */
  errors?: readonly ErrorResponder[];
}

function toResponse(result: unknown): Response {
  return result instanceof Response
    ? result
    : result === undefined
      ? new Response(null, { status: 204 })
      : Response.json(result);
}

function builtInResponse(error: unknown): Response {
  if (error instanceof SpecError) return Response.json(refusalBody('filter', error), { status: 400 });
  if (!(error instanceof HttpError)) throw error;
  const { status, body = error.message } = error;
  // An error caught from another server has that server's cookies and lengths among its headers.
  const headers = [...error.headers].filter(([name]) =>
    ['allow', 'retry-after', 'www-authenticate'].includes(name),
  );
  return Response.json(typeof body === 'string' ? { detail: body } : body, { status, headers });
}

/** One resource's handlers, by HTTP method, as a function from `Request` to `Response`. */
export function defineResource<Context = unknown>(
  definition: ResourceDefinition<Context>,
): (request: Request, context?: Context) => Promise<Response> {
  const known = [...METHODS, 'otherwise', 'errors'];
  const stray = Object.keys(definition).find((name) => !known.includes(name));
  if (stray !== undefined)
    throw new TypeError(`A resource has no method ${quote(stray)}. ${suggest(stray, known)}`);
  const { otherwise, errors = [] } = definition;

  const options = (): Response => new Response(null, { status: 204, headers: { Allow: allow } });
  const fallbacks: Partial<Record<Method, Handler<Context>>> = { head: definition.get, options };
  const handlers = new Map(
    METHODS.map((method) => [method.toUpperCase(), definition[method] ?? fallbacks[method] ?? otherwise]),
  );
  const allow: string = [...handlers].flatMap(([method, handler]) => (handler ? method : [])).join(', ');

  async function answer(request: Request, context: Context): Promise<Response> {
    try {
      const handler = handlers.get(request.method);
      if (!handler)
        throw new HttpError(405, `The method ${quote(request.method)} is not allowed.`, {
          headers: { Allow: allow },
        });
      return toResponse(await handler(request, context));
    } catch (error) {
      return findForError(errors, error, 'respond')?.(error as Error, request) ?? builtInResponse(error);
    }
  }

  return async (request, context) => {
    const response = await answer(request, context as Context);
    if (request.method !== 'HEAD') return response;
    void response.body?.cancel();
    return new Response(null, response);
  };
}
