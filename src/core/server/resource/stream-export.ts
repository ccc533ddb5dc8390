import { isObject } from '../../base/data/is-object.js';
import { orError, toError } from '../../base/data/to-error.js';
import { coded } from '../../base/text/codes.js';
import type { ListQuery } from '../../list/table/query.js';
import type { Selection } from '../../list/table/selection.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import { resolveRelative } from '../../spec/write/resolve-relative.js';
import { ReplyError, ResourceError } from '../http/errors.js';
import { askInOneZone } from './in-one-zone.js';
import { factsOf } from './list-reply.js';
import { paramsOf, selectionAsSent, strictly } from './send-action.js';

/** A selection, which is refused if its count has changed, or whatever rows match a query now. */
export type ExportQuestion = Pick<ListQuery, 'ordering' | 'sortAs'> &
  (
    | { selection: Selection<ExpressionSpec>; query?: undefined }
    | { query: Pick<ListQuery<ExpressionSpec>, 'filter' | 'search' | 'timeZone'>; selection?: undefined }
  );

type Open = (params: URLSearchParams, body: object) => Promise<Response>;

const cutShort = (why: string, cause?: unknown): ResourceError =>
  new ResourceError(`The export is not complete: ${why}`, { ...coded('export_incomplete'), cause });

async function request(open: Open, question: ExportQuestion, ownZone: string | undefined): Promise<Response> {
  const { ordering = [], sortAs } = question;
  const order = { ordering: ordering.join(), sort_as: ordering.length && sortAs === 'shown' ? sortAs : '' };
  if (question.selection) {
    const { params, selection } = selectionAsSent(question.selection, ownZone);
    return open(paramsOf({ ...params, ...order }), { selection });
  }
  const { filter = [], search, timeZone = ownZone } = question.query;
  const params = paramsOf({ search: search?.trim(), timezone: timeZone, ...order });
  let response: Response | undefined;
  await askInOneZone(
    (when) => resolveRelative(filter, when),
    async (fixed) => {
      await response?.body?.cancel();
      response = await open(params, { filter: strictly(fixed) });
      return factsOf({ body: undefined, headers: response.headers }) ?? {};
    },
    { timeZone },
  );
  return response!;
}

/** A last line with no line break after it was cut off, and is not given. */
async function* linesOf(response: Response, signal?: AbortSignal | null): AsyncGenerator<string> {
  const reader = response.body!.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const lines = decoder.decode(part.value, { stream: true }).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop()!;
      yield* lines;
    }
  } catch (cause) {
    throw signal?.aborted ? cause : cutShort(toError(cause).message, cause);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Each line of the reply is an array of rows, but for the last: `{ "complete": true, "count": 2 }`. */
export async function* streamExport<Row>(
  open: Open,
  question: ExportQuestion,
  ownZone: string | undefined,
  signal?: AbortSignal | null,
): AsyncGenerator<readonly Row[]> {
  const response = await request(open, question, ownZone);
  const type = response.headers.get('Content-Type') ?? 'no content type';
  if (!type.startsWith('application/x-ndjson') || !response.body)
    throw new ReplyError(`The list's query/export/ gave no JSON lines (${type}).`, await response.text());
  let count = 0;
  for await (const line of linesOf(response, signal)) {
    signal?.throwIfAborted();
    const value = orError((): unknown => JSON.parse(line));
    if (Array.isArray(value)) {
      count += value.length;
      yield value as Row[];
    } else if (isObject(value) && value.complete === true) {
      if (value.count === count) return;
      throw cutShort(`${count} rows came, of ${String(value.count)}.`);
    } else throw cutShort(`a line after ${count} rows cannot be read.`);
  }
  throw cutShort(`it stops after ${count} rows.`);
}
