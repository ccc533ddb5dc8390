import { AutoForm, ChangeList, SqlDebugPanel } from 'changelist';
import { createResource, createSqlLog } from 'changelist/core';
import 'changelist/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../stories/page.css';
import { Certificates } from './certificates';
import { loadForm } from './load-form';
import { Programme } from './programme';
import { Timetable } from './timetable';

const sqlLog = createSqlLog({ enabled: true });
const careful = createResource({ url: '/api/films/', fetch: sqlLog.fetch });
const careless = createResource({ url: '/api/films/?careless', fetch: sqlLog.fetch });
// The list's schema knows what OPTIONS does not: that the director is a relation, and where to search for one.
const filmForm = await loadForm('/api/films/', (await careful.describe()).schema);

function App() {
  const [isCareless, setCareless] = useState(false);
  const films = isCareless ? careless : careful;
  const toggle = (
    <label className="toolbar">
      <input type="checkbox" role="switch" checked={isCareless} onChange={() => setCareless(!isCareless)} />
      Leave out select_related (N+1)
    </label>
  );
  return (
    <div className="screen">
      <header>
        <h1>Films, from Django</h1>
        <p className="credit">
          Data: movies.json from the Vega project’s vega-datasets. See also{' '}
          <a href="/programme/">the festival’s programme</a>, its <a href="/timetable/">timetable</a> and{' '}
          <a href="/certificates/">bulk actions</a>.
        </p>
      </header>
      <ChangeList source={films} defaultValue={{ pageSize: 10 }} actions={toggle} inUrl />
      <section className="panel">
        <h2 id="add">Add a film</h2>
        <AutoForm
          aria-labelledby="add"
          style={{ gridTemplateColumns: 'repeat(auto-fill, minmax(min(18rem, 100%), 1fr))' }}
          schema={filmForm}
          resource={films}
        />
      </section>
      <SqlDebugPanel log={sqlLog} enabled />
    </div>
  );
}

const Page =
  { '/programme/': Programme, '/timetable/': Timetable, '/certificates/': Certificates }[location.pathname] ??
  App;

createRoot(document.getElementById('root')).render(<Page />);
