import type { FieldPlan } from '../../../core/records/form/fields.js';
import { emptiedLists, toBody } from '../../../core/records/form/payload.js';
import type { FormRecord } from '../../../core/records/form/types.js';
import type { Id } from '../../../core/server/resource/create-resource.js';
import { useClient } from '../../server/use-client.js';
import { keyOf } from '../../server/use-resource-queries.js';
import type { UseAutoFormOptions } from './types.js';

type Save<Row> = (data: FormRecord, plans: readonly FieldPlan[]) => Promise<Row | undefined>;

/** Sends a form's data to wherever its options say. */
export function useSave<Row extends object>(options: UseAutoFormOptions<Row>, id: unknown): Save<Row> {
  const { resource, onSubmit, record, idField = 'id' } = options;
  const client = useClient();

  return async (data, plans) => {
    try {
      if (onSubmit) return (await onSubmit(data)) ?? undefined;
      if (!resource) throw new TypeError('The form has nowhere to save. Give it a resource, or onSubmit.');
      const body = toBody(plans, data);
      if (!record) return await resource.create(body as never);
      if (id == null)
        throw new TypeError(`The record has no "${idField}". Say with idField where its id is.`);
      const row = await resource.patch(id as Id, body as never);
      const rest = emptiedLists(data, body);
      return rest ? await resource.patch(id as Id, rest as never) : row;
    } finally {
      // Also after a failure, since a write whose reply was lost may have happened.
      if (resource) void client.invalidateQueries({ queryKey: keyOf(resource) });
    }
  };
}
