import type { ReactElement } from 'react';
import { shorten } from '../../core/server/sql-log/abridge.js';
import type { SqlRequest } from '../../core/server/sql-log/collector.js';
import { Button } from '../shared/controls/button.js';
import { Select } from '../shared/controls/select.js';
import type { View } from './view.js';

function nameOf({ method, url, status }: SqlRequest, length: number): string {
  let readable = url;
  try {
    readable = decodeURIComponent(url);
  } catch {
    // A stray percent sign: shown as it was sent.
  }
  return `${method} ${shorten(readable, length)} · ${status}`;
}

/** Chooses among a collector's requests, newest first. */
export function History({ view, onClear }: { view: View; onClear(): void }): ReactElement {
  const { state, messages, write } = view;
  const options = [undefined, ...state.requests.toReversed()];
  return (
    <div data-part="history">
      <Select
        part="requests"
        aria-label={messages.request}
        options={options}
        index={options.findIndex((request) => request?.id === state.requestId)}
        labelOf={(request) =>
          request ? `${nameOf(request, 80)} · ${write.outcome(request)}` : messages.latest
        }
        onSelect={(request) => state.setRequestId(request?.id)}
      />
      <Button part="clear" onClick={onClear}>
        {messages.clear}
      </Button>
      <code dir="ltr" translate="no" data-part="request">
        {state.request && nameOf(state.request, 400)}
      </code>
    </div>
  );
}
