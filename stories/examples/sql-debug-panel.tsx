import { SqlDebugPanel, SqlSummary } from 'changelist';
import 'changelist/styles.css';

// As in Django's connection.queries.
const queries = [1, 2, 3].map((id) => ({ sql: `SELECT * FROM person WHERE id = ${id}`, time: '0.002' }));

export function Example() {
  return (
    <>
      <SqlSummary queries={queries} enabled />
      <SqlDebugPanel queries={queries} enabled />
    </>
  );
}
