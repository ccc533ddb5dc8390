import { forwardRef, useId, type ComponentPropsWithoutRef } from 'react';
import type { Overrides } from '../../core/base/text/messages.js';
import { Button } from '../shared/controls/button.js';
import { FORWARD } from '../shared/controls/glyphs.js';
import { Icon } from '../shared/controls/icon.js';
import { useMessages } from '../shared/defaults.js';
import { useAnnouncer } from '../shared/primitives/announcer.js';
import { splitProps } from '../shared/primitives/split-props.js';
import { useControlled } from '../shared/primitives/use-controlled.js';
import { useRootRef } from '../shared/primitives/use-root-ref.js';
import { Groups } from './groups.js';
import { History } from './history.js';
import { panelMessages, type SqlDebugPanelMessages } from './messages.js';
import { QueryTable } from './query-table.js';
import type { SqlSummaryMessages } from './summary-messages.js';
import { usePanel } from './use-sql-debug-panel.js';
import type { UseSqlSummaryOptions } from './use-sql-summary.js';
import type { View } from './view.js';

export interface SqlDebugPanelProps
  extends UseSqlSummaryOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** Whether the queries show below the summary. */
  open?: boolean;
  /** Whether they show at first. @default false */
  defaultOpen?: boolean;
  /** Called when the summary is pressed. */
  onOpenChange?(open: boolean): void;
  /** A query that takes this many milliseconds or more is marked as slow. @default 100 */
  slowMs?: number;
  /** Replaces the words. */
  messages?: Overrides<SqlDebugPanelMessages & SqlSummaryMessages>;
}

const EnabledPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, SqlDebugPanelProps>(
  function EnabledPanel(props, ref) {
    const [options, rest] = splitProps(props, ['queries', 'log', 'enabled', 'locale', 'messages']);
    const { open, defaultOpen = false, onOpenChange, slowMs = 100, ...rootProps } = rest;
    const [isOpen, setOpen] = useControlled(open, defaultOpen, onOpenChange);
    const [state, write] = usePanel(options);
    const messages = useMessages('sqlDebugPanel', panelMessages, options.messages);
    const [region, announce] = useAnnouncer();
    const root = useRootRef(ref, '[data-part="toggle"]');
    const id = useId();

    const view: View = { state, messages, write, slowMs, announce };
    const { summary, error, request, text } = state;
    const similar = summary?.similar ?? [];
    const nPlusOnes = similar.filter(({ kind }) => kind === 'n+1');
    const groups = [
      ...nPlusOnes,
      ...similar.filter(({ kind }) => kind === 'duplicate' || kind === 'similar'),
    ];
    const slow =
      summary?.queries.filter(({ timeMs }) => timeMs !== undefined && timeMs >= slowMs).length ?? 0;

    return (
      <div
        {...rootProps}
        ref={root}
        data-cl="sql-debug-panel"
        data-part="root"
        data-open={isOpen ? '' : undefined}
      >
        <Button
          variant="plain"
          part="toggle"
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          onClick={() => setOpen(!isOpen)}
        >
          <Icon glyph={FORWARD} kind="directional" />
          <span data-part="title">{messages.title}</span>{' '}
          <strong dir="auto" data-part="summary">
            {text}
          </strong>{' '}
          {nPlusOnes.length > 0 && (
            <span dir="auto" data-part="badge" data-kind="n+1">
              {messages.nPlusOneCount(nPlusOnes.length, write.number(nPlusOnes.length))}
            </span>
          )}{' '}
          {slow > 0 && (
            <span dir="auto" data-part="badge" data-kind="slow">
              {messages.slowCount(slow, write.number(slow))}
            </span>
          )}
        </Button>
        {isOpen && (
          <div id={id} data-part="body">
            {request && <History view={view} onClear={() => options.log?.clear()} />}
            {groups.length > 0 && (
              <div role="group" aria-labelledby={`${id}-repeated`} data-part="repeated">
                <p id={`${id}-repeated`} data-part="heading">
                  {messages.repeated}
                </p>
                <Groups groups={groups} view={view} />
              </div>
            )}
            {summary ? (
              <QueryTable summary={summary} view={view} />
            ) : (
              <p role="status" dir="auto" data-part={error ? 'error' : 'empty'}>
                {error?.message ?? (request ? text : messages.waiting)}
              </p>
            )}
          </div>
        )}
        {region}
      </div>
    );
  },
);

/** "58 queries, 11 ms", opening to the repeated queries and a table of them all. It renders nothing unless `enabled`. */
export const SqlDebugPanel = forwardRef<HTMLDivElement, SqlDebugPanelProps>(
  function SqlDebugPanel(props, ref) {
    return props.enabled ? <EnabledPanel {...props} ref={ref} /> : null;
  },
);
