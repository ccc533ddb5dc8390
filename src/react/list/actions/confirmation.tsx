import type { ReactElement } from 'react';
import { describe } from '../../../core/backends/describe/describe.js';
import { attempt } from '../../../core/spec/format/error.js';
import { toJson } from '../../../core/spec/format/json.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import { AutoForm } from '../../records/auto-form/auto-form.js';
import { Button } from '../../shared/controls/button.js';
import { Modal } from '../../shared/popups/modal.js';
import type { ActionBarMessages } from './messages.js';
import { shownQuery } from './shown-query.js';
import type { BulkAction } from './types.js';
import type { BulkActionsState } from './use-bulk-actions.js';
import type { SelectionState } from './use-selection.js';

interface Wording<Row> {
  selection: SelectionState<Row>;
  locale: string;
  messages: ActionBarMessages;
}

const NO_WORDS = {};

/** The count, and the filter and search in words. They are read from what will be sent. */
function Reach<Row>({ selection: { list, value, count }, locale, messages }: Wording<Row>): ReactElement {
  const words = useRuleWords(NO_WORDS);
  const { schema = {}, allowRegex, allowExpressions } = list;
  const query = 'query' in value ? value.query : shownQuery(list);
  const left = 'except' in value ? value.except.length : 0;
  const sentence =
    query &&
    attempt(() => describe(query.filter, { schema, allowRegex, allowExpressions, locale, messages: words }));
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
              <dd>{typeof sentence === 'string' ? sentence : toJson(query.filter)}</dd>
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
  state: { confirm, cancel, outcome },
  ...wording
}: Wording<Row> & { action: BulkAction<Row>; state: BulkActionsState<Row> }): ReactElement {
  const { selection, locale, messages } = wording;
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
          data-dangerous={isDangerous ? '' : undefined}
          messages={{ create: label, saving: messages.running(label) }}
          onSubmit={confirm}
        >
          {cancelButton}
        </AutoForm>
      ) : (
        // Cancel comes first, so that it has the focus, and an Enter that is held down confirms nothing.
        <div data-part="dialog-buttons" data-dangerous={isDangerous ? '' : undefined}>
          {cancelButton}
          <Button
            part="confirm"
            variant="solid"
            // The second click of a double click on the bar may land here.
            onClick={({ detail }) => detail < 2 && void confirm()}
          >
            {label}
          </Button>
        </div>
      )}
    </Modal>
  );
}
