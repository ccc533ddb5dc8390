import { SavedFilters, useSavedFilters } from 'changelist';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';

const options = { storageKey: 'tabs', schema: { pages: { type: 'integer' } }, value: ['gt', 'pages', 1] };

/** A page for a frame. Its hook is on its window, for the test to drive. */
function Page() {
  const saved = useSavedFilters(options);
  useEffect(() => void (window.saved = saved));
  return <SavedFilters {...options} />;
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Page />);
