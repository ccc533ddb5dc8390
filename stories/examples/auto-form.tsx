import { AutoForm, type Schema } from 'changelist';
import { createResource } from 'changelist/core';
import 'changelist/styles.css';

const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;
const films = createResource({ url: '/api/films/' });

export function Example() {
  return <AutoForm schema={schema} resource={films} />;
}
