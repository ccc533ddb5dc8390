import { ChangelistProvider } from 'changelist';
import { useState, type ReactNode } from 'react';

/** A router that keeps its URL in state and shows it, since a story has no address bar of its own. */
export function AddressBar({ start, children }: { start: string; children: ReactNode }) {
  const [history, setHistory] = useState([start]);
  const url = history.at(-1)!;
  const navigate = (href: string, { replace }: { replace: boolean }) =>
    setHistory((old) => [...(replace ? old.slice(0, -1) : old), href]);
  return (
    <ChangelistProvider router={{ url, navigate }}>
      <div className="address-bar">
        <button
          className="button"
          disabled={history.length === 1}
          onClick={() => setHistory(history.slice(0, -1))}
        >
          Back
        </button>
        <code data-testid="url" dir="ltr">
          {url}
        </code>
      </div>
      {children}
    </ChangelistProvider>
  );
}
