import { useState, type ReactElement } from 'react';
import type { ExportFormat } from '../../../core/list/export/formats.js';
import { isRowsChanged } from '../../../core/server/export/rows-changed.js';
import { ResourceError } from '../../../core/server/http/errors.js';
import { Button } from '../../shared/controls/button.js';
import { Select } from '../../shared/controls/select.js';
import { Modal } from '../../shared/popups/modal.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import type { ExportButtonMessages } from './messages.js';
import type { ExportState } from './use-export.js';

interface ExportDialogProps {
  state: ExportState;
  selectedCount: number;
  matchCount: number | undefined;
  locale: string;
  messages: ExportButtonMessages;
  onClose(): void;
}

const FORMATS: readonly ExportFormat[] = ['csv', 'json'];

function reasonFor(error: Error, messages: ExportButtonMessages, locale: string): string {
  if (isRowsChanged(error)) return messages.changed;
  if (!(error instanceof ResourceError) || error.code !== 'export_too_large') return messages.error(error);
  const { limit } = error.params as { limit: number };
  return messages.tooMany(limit, limit.toLocaleString(locale));
}

export function ExportDialog(props: ExportDialogProps): ReactElement {
  const { state, selectedCount, matchCount, locale, messages, onClose } = props;
  const { outcome } = state;
  const [format, setFormat] = useState<ExportFormat>('csv');
  // It stays as chosen if the selection ends, so that a second try does not export every row.
  const [rows, setRows] = useState<'selected' | 'matching'>(selectedCount ? 'selected' : 'matching');
  const isRunning = outcome.status === 'running';
  const written = (count: number): [number, string] => [count, count.toLocaleString(locale)];
  const choices: (typeof rows)[] =
    selectedCount || rows === 'selected' ? ['selected', 'matching'] : ['matching'];
  const allRows = matchCount === undefined ? messages.allMatching : messages.matching(...written(matchCount));

  function cancel(): void {
    state.cancel();
    onClose();
  }
  async function save(): Promise<void> {
    if ((await state.start(format, rows)).status === 'done') onClose();
  }
  return (
    <Modal title={messages.label} onCancel={cancel}>
      <label data-part="choice">
        {messages.rows}
        <Select
          part="rows"
          aria-label={messages.rows}
          options={choices}
          index={choices.indexOf(rows)}
          labelOf={(each) => (each === 'selected' ? messages.selected(...written(selectedCount)) : allRows)}
          disabled={isRunning}
          onSelect={setRows}
        />
      </label>
      <label data-part="choice">
        {messages.format}
        <Select<ExportFormat>
          part="format"
          aria-label={messages.format}
          options={FORMATS}
          index={FORMATS.indexOf(format)}
          labelOf={(each) => messages.formats[each]}
          disabled={isRunning}
          onSelect={setFormat}
        />
      </label>
      {isRunning && (
        <>
          <progress aria-label={messages.running} value={outcome.total && outcome.done} max={outcome.total} />
          <span data-part="progress-text">{messages.progress(...written(outcome.done))}</span>
        </>
      )}
      {outcome.status === 'failed' && (
        <p role="alert" data-part="failure">
          {messages.failed} {reasonFor(outcome.error, messages, locale)}
        </p>
      )}
      <div data-part="dialog-buttons">
        <Button part="cancel" variant="outline" onClick={cancel}>
          {messages.cancel}
        </Button>
        <Button
          part="confirm"
          variant="solid"
          aria-disabled={isRunning || !state.canStart || (rows === 'selected' && !selectedCount) || undefined}
          onClick={() => void save()}
        >
          {messages.save}
        </Button>
      </div>
      <span role="status" style={visuallyHidden}>
        {isRunning && messages.running}
      </span>
    </Modal>
  );
}
