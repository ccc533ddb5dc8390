import { ChangeList } from 'changelist';
import { createResource } from 'changelist/core';

const films = createResource({ url: '/api/films/' });

export function Certificates() {
  return (
    <div className="screen">
      <h1>Certify and export films</h1>
      <ChangeList source={films} defaultValue={{ pageSize: 10 }} bulkActions exportable inUrl />
    </div>
  );
}
