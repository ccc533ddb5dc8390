import { HttpError } from '../../server/http/errors.js';
import { labelOf } from '../../spec/schema/labels.js';
import type { FieldPlan } from './fields.js';
import type { FormSchema } from './types.js';

export interface RefusalMessages {
  /** For a failure that came with no message for people. */
  failed(error: unknown): string;
  /** For a server's message about something that has no editor of its own. */
  about(label: string, message: string): string;
}

export interface Refusal {
  general: string[];
  byField: Map<string, string[]>;
}

/** Puts each of a failure's messages beside its field, or else on top. None is dropped. */
export function placeErrors(
  error: unknown,
  schema: FormSchema,
  plans: readonly FieldPlan[],
  messages: RefusalMessages,
): Refusal {
  const refusal: Refusal = { general: [], byField: new Map() };
  if (error instanceof HttpError) {
    refusal.general.push(...error.messages);
    const names = plans.filter((plan) => !plan.readOnly).map((plan) => plan.name);
    for (const [path, texts] of Object.entries(error.fieldErrors)) {
      const name = names.includes(path) ? path : names.find((each) => path.startsWith(`${each}__`));
      const label = path
        .slice(name ? name.length + 2 : 0)
        .split('__')
        .filter(Boolean)
        .map((step, depth) => {
          if (/^\d+$/.test(step)) return String(Number(step) + 1);
          const isOwn = !name && !depth && Object.hasOwn(schema, step);
          return labelOf({ name: step, field: isOwn ? schema[step]! : { type: 'text' } });
        })
        .join(' › ');
      const worded = texts.map((text) => (label ? messages.about(label, text) : text));
      if (name) refusal.byField.set(name, [...(refusal.byField.get(name) ?? []), ...worded]);
      else refusal.general.push(...worded);
    }
  }
  if (!refusal.general.length && !refusal.byField.size) refusal.general.push(messages.failed(error));
  return refusal;
}
