import { schemaFromOptions } from 'changelist/core';

export async function loadForm(url, fields) {
  const reply = await fetch(url, { method: 'OPTIONS' });
  return schemaFromOptions(await reply.json(), { fields });
}
