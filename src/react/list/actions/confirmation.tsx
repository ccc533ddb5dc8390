import type { ReactElement } from 'react';
import { AutoForm } from '../../records/auto-form/auto-form.js';
import { Button } from '../../shared/controls/button.js';
import { Modal } from '../../shared/popups/modal.js';
import type { ActionBarMessages } from './messages.js';
import { shownQuery } from './shown-query.js';
import type { BulkAction } from './types.js';
import type { BulkActionsState } from './use-bulk-actions.js';
import { useFilterSentence } from './use-filter-sentence.js';
import type { SelectionState } from './use-selection.js';

interface Wording<Row> {
  selection: SelectionState<Row>;
  locale: string;
  messages: ActionBarMessages;
}

/** The count, and the filter and search in words. They are read from what will be sent. */
function Reach<Row>({ selection: { list, value, count }, locale, messages }: Wording<Row>): ReactElement {
  const query = 'query' in value ? value.query : shownQuery(list);
  const left = 'except' in value ? value.except.length : 0;
  const sentence = useFilterSentence(list, query?.filter ?? [], locale);
  const isFiltered = Boolean(query?.filter?.length) || ('query' in value && !query?.search);
  return (
    <>
      <p>
        <strong>{messages.appliesTo(count, count.toLocaleString(locale))}</strong>{' '}
        {left > 0 && messages.except(left, left.toLocaleString(locale))}
      </p>
      {query && (isFiltered || query.search) && (
        <dl data-part="reach">
          {isFiltered && (
            <>
              <dt>{messages.filter}</dt>
              <dd>{sentence}</dd>
            </>
          )}
          {query.search && (
            <>
              <dt>{messages.search}</dt>
              <dd>
                <bdi>{query.search}</bdi>
              </dd>
            </>
          )}
        </dl>
      )}
    </>
  );
}

export function Confirmation<Row>({
  action: { label, fields, isDangerous },
  state: { confirm, cancel, outcome, draft, setDraft },
  ...wording
}: Wording<Row> & { action: BulkAction<Row>; state: BulkActionsState<Row> }): ReactElement {
  const { selection, locale, messages } = wording;
  const danger = { 'data-dangerous': isDangerous ? '' : undefined };
  const cancelButton = (
    <Button
      part="cancel"
      variant="outline"
      aria-disabled={outcome.status === 'running' || undefined}
      onClick={cancel}
    >
      {messages.cancel}
    </Button>
  );
  return (
    <Modal title={label} description={<Reach {...wording} />} onCancel={cancel}>
      {fields ? (
        <AutoForm
          schema={fields}
          locale={locale}
          timeZone={selection.list.timeZone}
          messages={{ create: label, saving: messages.running(label) }}
          value={draft}
          onChange={setDraft}
          onSubmit={confirm}
          beforeButton={cancelButton}
          buttonProps={danger}
        />
      ) : (
        // Cancel comes first, so that it has the focus, and an Enter that is held down confirms nothing.
        <div data-part="dialog-buttons">
          {cancelButton}
          <Button part="confirm" variant="solid" {...danger} onClick={() => void confirm()}>
            {label}
          </Button>
        </div>
      )}
    </Modal>
  );
}
