import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { describe, type DescribeOptions } from '../../../core/backends/describe/describe.js';
import { tidyName } from '../../../core/filter/saved/record.js';
import type { SavedFilterProblem } from '../../../core/filter/saved/saved-list.js';
import { Button } from '../../shared/controls/button.js';
import { CHECK, MORE } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { SavedFiltersMessages } from './messages.js';
import { NameInput } from './name-input.js';
import type { ApplyMode, SavedFilter, SavedFiltersState } from './use-saved-filters.js';

/** Runs an action, and then announces it or shows its problem. */
export type Perform = (
  action: () => SavedFilterProblem | undefined | Promise<SavedFilterProblem | undefined>,
  announcement: string,
  onDone?: () => void,
) => Promise<void>;

/** A saved filter, or a view, which has more to say. */
export interface SavedEntry extends SavedFilter {
  details?: readonly string[];
  warning?: string;
}

export interface SavedEntries extends Omit<SavedFiltersState, 'filters' | 'isEmpty'> {
  filters: readonly SavedEntry[];
  canCombine?: boolean;
  isEmpty?: boolean;
}

interface SavedItemProps {
  filter: SavedEntry;
  saved: SavedEntries;
  messages: SavedFiltersMessages;
  describing: DescribeOptions;
  isExpanded: boolean;
  perform: Perform;
  onExpand(isExpanded: boolean): void;
  onClose(): void;
}

export function SavedItem(props: SavedItemProps): ReactElement {
  const { filter, saved, messages, isExpanded, perform, onExpand, onClose } = props;
  const { name, spec, error, isActive, details, warning } = filter;
  const id = useId();
  const item = useRef<HTMLLIElement>(null);
  const describing = useStable(props.describing);
  const summary = useMemo(
    () => (error ? messages.outdated(error) : [describe(spec, describing), ...(details ?? [])].join(' · ')),
    [error, messages, spec, describing, details],
  );

  function apply(mode: ApplyMode): void {
    const announcement = [messages.done[mode](name), error && summary, warning].filter(Boolean).join('. ');
    void perform(() => saved.apply(filter.id, mode), announcement, onClose);
  }

  function collapse(): void {
    item.current?.querySelector<HTMLElement>('[data-part="more"]')?.focus();
    onExpand(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, nativeEvent } = event;
    if (key === 'Escape' && isExpanded && !nativeEvent.isComposing) {
      event.stopPropagation();
      collapse();
    }
    const { part } = (target as HTMLElement).dataset;
    if ((key !== 'ArrowDown' && key !== 'ArrowUp') || (part !== 'apply' && part !== 'more')) return;
    event.preventDefault();
    const next = item.current?.[key === 'ArrowDown' ? 'nextElementSibling' : 'previousElementSibling'];
    next?.querySelector<HTMLElement>(`[data-part="${part}"]`)?.focus();
  }

  return (
    <li ref={item} data-part="filter" data-invalid={error ? '' : undefined} onKeyDown={onKeyDown}>
      <div data-part="heading" title={summary}>
        <Button
          variant="plain"
          part="apply"
          aria-describedby={warning ? `${id} ${id}-warning` : id}
          aria-current={isActive || undefined}
          onClick={() => apply('replace')}
        >
          <bdi>{name}</bdi>
          {isActive && <Icon kind="check" glyph={CHECK} />}
        </Button>{' '}
        <span id={id} data-part="summary">
          <bdi>{summary}</bdi>
        </span>
        {warning && (
          <span id={`${id}-warning`} data-part="warning">
            <bdi>{warning}</bdi>
          </span>
        )}
      </div>
      <Button
        part="more"
        icon={<Icon glyph={MORE} />}
        label={messages.more(name)}
        aria-expanded={isExpanded}
        onClick={() => onExpand(!isExpanded)}
      />
      {isExpanded && <Actions {...props} apply={apply} collapse={collapse} />}
    </li>
  );
}

interface ActionsProps extends SavedItemProps {
  apply(mode: ApplyMode): void;
  collapse(): void;
}

function Actions({ filter, saved, messages, perform, apply, collapse }: ActionsProps): ReactElement {
  const id = useId();
  const [step, setStep] = useState<'rename' | 'remove'>();
  const [name, setName] = useState(filter.name);
  const rename = (): void =>
    void perform(() => saved.rename(filter.id, name), messages.done.rename(tidyName(name)), collapse);
  const remove = (): void => void perform(() => saved.remove(filter.id), messages.done.remove(filter.name));

  if (step === 'rename') {
    return (
      <div key={step} data-part="actions">
        <NameInput
          autoFocus
          data-part="new-name"
          aria-label={messages.newName}
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={setName}
          onEnter={rename}
        />
        <Button part="confirm-rename" onClick={rename}>
          {messages.rename}
        </Button>
        <Button part="cancel" onClick={collapse}>
          {messages.cancel}
        </Button>
      </div>
    );
  }
  if (step === 'remove') {
    return (
      <div key={step} data-part="actions" role="group" aria-labelledby={id}>
        <span id={id} data-part="question">
          {messages.confirmRemove(filter.name)}
        </span>
        <Button part="confirm-remove" onClick={remove}>
          {messages.remove}
        </Button>
        <Button part="cancel" autoFocus onClick={collapse}>
          {messages.cancel}
        </Button>
      </div>
    );
  }
  return (
    <div data-part="actions">
      {saved.canCombine && (
        <span role="group" data-part="combine" aria-label={messages.combineLabel}>
          {(saved.isEmpty ? (['not'] as const) : (['and', 'or', 'not'] as const)).map((mode) => (
            <Button key={mode} part={mode} title={messages.combineLabel} onClick={() => apply(mode)}>
              {messages.combine[saved.isEmpty ? 'exclude' : mode]}
            </Button>
          ))}
        </span>
      )}
      <Button part="rename" onClick={() => setStep('rename')}>
        {messages.rename}
      </Button>
      <Button part="remove" onClick={() => setStep('remove')}>
        {messages.remove}
      </Button>
    </div>
  );
}
