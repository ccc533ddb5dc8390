import {
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { createPortal } from 'react-dom';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { Button } from '../../shared/controls/button.js';
import { CLOSE } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { Confirmation } from './confirmation.js';
import { actionBarMessages, type ActionBarMessages } from './messages.js';
import type { BulkAction, BulkActions } from './types.js';
import { useBulkActions, type BulkActionOutcome } from './use-bulk-actions.js';
import type { SelectionState } from './use-selection.js';

export interface ActionBarProps<Row, Filter extends ExpressionSpec = Spec> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'children'
> {
  /** From `useSelection`. */
  selection: SelectionState<Row, Filter>;
  /** Your own actions and the names of the server's, or true for all of the server's. @default none */
  actions?: BulkActions<NoInfer<Row>, NoInfer<Filter>>;
  /** @default the provider's, or the page's language */
  locale?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<ActionBarMessages>;
}

interface ActionBarComponent {
  <Row extends object, Filter extends ExpressionSpec = Spec>(
    props: ActionBarProps<Row, Filter> & RefAttributes<HTMLDivElement>,
  ): ReactElement;
}

const NO_ACTIONS: readonly never[] = [];

const alert = (text: string, action?: ReactNode): ReactElement => (
  <p role="alert" data-part="failure">
    {text} {action}
  </p>
);

function outcomeText(outcome: BulkActionOutcome, messages: ActionBarMessages, locale: string): string {
  switch (outcome.status) {
    case 'idle':
      return '';
    case 'running':
      return messages.running(outcome.label);
    case 'done':
      return (
        outcome.message || messages.done(outcome.label, outcome.count, outcome.count.toLocaleString(locale))
      );
    default:
      return `${messages[outcome.status](outcome.label)} ${messages.error(outcome.error)}`;
  }
}

/** How many rows are selected, the offer of all that match, and what can be done with them. */
export const ActionBar = /* @__PURE__ */ withRef(function ActionBar<Row extends object>(
  { selection, actions = NO_ACTIONS, locale: ownLocale, messages: own, ...rootProps }: ActionBarProps<Row>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const messages = useMessages('actionBar', actionBarMessages, own);
  const locale = useLocale(ownLocale);
  const state = useBulkActions(selection, actions);
  const root = useRootRef(ref, '[data-part="count"]');
  const { value, count, matchCount, error } = selection;
  const { outcome, failure, asking } = state;

  const isAll = 'query' in value;
  const wantsMore = !isAll && selection.onPage === 'all' && count < (selection.list.page?.count ?? 0);
  const said = outcomeText(outcome, messages, locale);
  const hasFailed = 'error' in outcome;

  // An action's fields are a form, and a browser does not let one inside another be submitted.
  const [outsideForm, setOutsideForm] = useState<Element | null>();
  function start(action: BulkAction<Row>): void {
    setOutsideForm(root.current?.closest('form')?.parentElement);
    state.start(action);
  }
  const confirmation = asking && (
    <Confirmation action={asking} state={state} selection={selection} locale={locale} messages={messages} />
  );
  return (
    <div
      role="group"
      aria-label={messages.label}
      {...rootProps}
      ref={root}
      data-cl="action-bar"
      data-part="root"
    >
      <div data-part="actions">
        {state.actions.map((action) => (
          <Button
            key={action.name}
            part="action"
            variant="outline"
            data-dangerous={action.isDangerous ? '' : undefined}
            aria-haspopup={action.confirm !== false || action.fields ? 'dialog' : undefined}
            // Not `disabled`, which would drop focus.
            aria-disabled={!state.canRun || undefined}
            onClick={() => start(action)}
          >
            {action.label}
          </Button>
        ))}
      </div>
      <div data-part="summary">
        <span role="status" tabIndex={-1} data-part="count" data-empty={count ? undefined : ''}>
          {count ? messages.selected(count, count.toLocaleString(locale)) : messages.noneSelected}
        </span>
        {count > 0 && (
          <Button
            part="clear-selection"
            icon={<Icon glyph={CLOSE} />}
            label={messages.clear}
            onClick={selection.clear}
          />
        )}
        {wantsMore && matchCount !== undefined && (
          <Button part="select-all" onClick={selection.selectAll}>
            {messages.selectAll(matchCount, matchCount.toLocaleString(locale))}
          </Button>
        )}
        {(wantsMore || isAll) && selection.isFilterPending && (
          <span data-part="hint">{messages.finishFilter}</span>
        )}
        {outcome.status === 'running' && (
          <progress aria-label={said} value={outcome.done} max={outcome.total} />
        )}
        <span role="status" data-part="outcome" data-status={outcome.status}>
          {!hasFailed && said}
        </span>
      </div>
      {hasFailed && alert(said)}
      {selection.hasChanged && outcome.status === 'idle' && alert(messages.changed)}
      {error && alert(`${messages.unavailable} ${messages.error(error)}`)}
      {failure &&
        alert(
          `${messages.unavailable} ${messages.error(failure.error)}`,
          <Button part="retry" variant="outline" onClick={failure.retry}>
            {messages.retry}
          </Button>,
        )}
      {outsideForm ? createPortal(confirmation, outsideForm) : confirmation}
    </div>
  );
}) as unknown as ActionBarComponent;
