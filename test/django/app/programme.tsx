import { AutoForm, SortableList, useResourceList } from 'changelist';
import { createResource } from 'changelist/core';
import { useState } from 'react';
import { loadForm } from './load-form';

const screenings = createResource({ url: '/api/screenings/' });
const byKey = { type: 'relation', fields: { id: { type: 'integer' } } };
const schema = await loadForm('/api/screenings/', {
  film: { ...byKey, autocomplete: '/api/titles/' },
  guests: { ...byKey, many: true, autocomplete: '/api/people/' },
  hall: { default: 1 },
  notes: { multiline: true },
  position: { readOnly: true },
});

export function Programme() {
  const { data } = useResourceList(screenings);
  const [id, setId] = useState();
  const record = data?.rows.find((row) => row.id === id);
  return (
    <div className="screen">
      <h1>The festival’s programme</h1>
      <div className="panels" style={{ alignItems: 'start' }}>
        {data && (
          <SortableList aria-label="Programme" value={data.rows} resource={screenings}>
            {(row) => (
              <div className="toolbar" style={{ justifyContent: 'space-between' }}>
                <span data-testid="name">{row.name}</span>
                <button className="button" aria-label={`Edit ${row.name}`} onClick={() => setId(row.id)}>
                  Edit
                </button>
              </div>
            )}
          </SortableList>
        )}
        <section className="panel">
          <h2 id="form">{record ? 'Edit a screening' : 'Add a screening'}</h2>
          <AutoForm
            aria-labelledby="form"
            schema={schema}
            resource={screenings}
            record={record}
            timeZone="Europe/Paris"
          >
            {record && (
              <button type="button" className="button" onClick={() => setId(undefined)}>
                Close
              </button>
            )}
          </AutoForm>
        </section>
      </div>
    </div>
  );
}
