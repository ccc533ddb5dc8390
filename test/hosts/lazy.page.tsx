import { FilterEditor, SavedFilters } from 'changelist';
import 'changelist/styles.css';
import { createRoot } from 'react-dom/client';

const schema = { title: { type: 'text' } } as const;

createRoot(document.querySelector('main')!).render(
  <div style={{ marginTop: 200 }}>
    <FilterEditor schema={schema} defaultValue={['contains', 'title', 'a']} defaultView="tree" />
    <SavedFilters storageKey="films" schema={schema} />
  </div>,
);
