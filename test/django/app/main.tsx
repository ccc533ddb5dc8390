import { AutoComplete, ChangeList, SqlDebugPanel, useResourceMutations } from 'changelist';
import { createResource, createSqlLog } from 'changelist/core';
import 'changelist/styles.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../stories/page.css';

const sqlLog = createSqlLog({ enabled: true });
const careful = createResource({ url: '/api/films/', fetch: sqlLog.fetch });
const careless = createResource({ url: '/api/films/?careless', fetch: sqlLog.fetch });
const schema = await (await fetch('/api/films/schema/')).json();

function AddFilm({ films }) {
  const { create } = useResourceMutations(films);
  function submit(event) {
    event.preventDefault();
    const form = event.currentTarget;
    create.mutate(new FormData(form), { onSuccess: () => form.reset() });
  }
  return (
    <form className="panel" aria-label="Add a film" onSubmit={submit}>
      <h2>Add a film</h2>
      <div className="toolbar">
        <input className="field" name="title" aria-label="Title" placeholder="Title" required />
        <input className="field" name="released" aria-label="Released" type="date" required />
        <AutoComplete name="director" aria-label="Director" placeholder="Director" url="/api/people/" />
        <button className="button">Add</button>
        <span role="status">{create.error?.message ?? (create.data && `Added ${create.data.title}.`)}</span>
      </div>
    </form>
  );
}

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
        <p className="credit">Data: movies.json from the Vega project’s vega-datasets.</p>
      </header>
      <ChangeList
        schema={schema}
        source={films}
        searchFields={['title', 'director__name']}
        defaultValue={{ pageSize: 10 }}
        actions={toggle}
        inUrl
      />
      <AddFilm films={films} />
      <SqlDebugPanel log={sqlLog} enabled />
    </div>
  );
}

createRoot(document.getElementById('root')).render(<App />);
