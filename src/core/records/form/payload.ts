import { sameData } from '../../base/data/same-data.js';
import { formatDate, formatTime, readInstant, wallDay, wallTime } from '../../base/values/iso.js';
import { getZone, UTC } from '../../base/values/zone.js';
import type { Scalar } from '../../spec/format/types.js';
import { valueTypeOf } from '../../spec/schema/path.js';
import { isPlainText, type FieldPlan } from './fields.js';
import type { FormRecord, FormValue } from './types.js';
import { entriesIn } from './values.js';

/** Whether two values mean the same, however they are spelt: 9.9 and "9.90" do. */
export function isSameValue({ target }: FieldPlan, a: FormValue, b: FormValue, timeZone: string): boolean {
  const keysOf = (value: FormValue): unknown[] =>
    entriesIn(value).map((entry) => valueTypeOf(target).read(entry, getZone(timeZone)) ?? entry);
  return sameData(keysOf(a), keysOf(b));
}

/** A server would read a datetime with no offset in its own zone, which need not be the form's. */
function withOffset(value: Scalar, timeZone: string): string {
  const instant = readInstant(value, getZone(timeZone))!;
  return `${formatDate(wallDay(instant, UTC))}T${formatTime(wallTime(instant, UTC))}Z`;
}

/** A value that has passed its checks, as a server takes it. */
export function toWire({ field, target, shape }: FieldPlan, value: FormValue, timeZone: string): unknown {
  const entries = entriesIn(value);
  if (shape === 'json') return entries.length ? JSON.parse(String(value)) : null;
  const sent = entries.map((entry) =>
    target.type === 'datetime' ? withOffset(entry as Scalar, timeZone) : entry,
  );
  if (shape === 'list') return sent;
  return sent[0] ?? (isPlainText(field) && !field.nullable ? '' : null);
}

/** The data itself, or where it holds a file, as REST Framework reads a multipart form. */
export function toBody(plans: readonly FieldPlan[], data: FormRecord): FormRecord | FormData {
  if (!Object.values(data).some((value) => value instanceof Blob)) return data;
  const body = new FormData();
  for (const { name, shape } of plans.filter(({ name }) => Object.hasOwn(data, name))) {
    const value = data[name];
    for (const each of shape === 'json' ? [JSON.stringify(value)] : [value].flat())
      body.append(name, each instanceof Blob ? each : String(each ?? ''));
  }
  return body;
}

/** The lists that a multipart form cannot empty, since it has no way to write a list of nothing. */
export function emptiedLists(data: FormRecord, body: FormRecord | FormData): FormRecord | undefined {
  const lost = body instanceof FormData ? Object.keys(data).filter((name) => !body.has(name)) : [];
  return lost.length ? Object.fromEntries(lost.map((name) => [name, []])) : undefined;
}
