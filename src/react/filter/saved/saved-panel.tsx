import { useId, useRef, useState, type ReactElement } from 'react';
import type { DescribeOptions } from '../../../core/backends/describe/describe.js';
import { sameName, tidyName } from '../../../core/filter/saved/record.js';
import type { SavedFilterProblem } from '../../../core/filter/saved/saved-list.js';
import { Button } from '../../shared/controls/button.js';
import { useFocusFallback } from '../../shared/primitives/use-focus-fallback.js';
import type { SavedFiltersMessages } from './messages.js';
import { NameInput } from './name-input.js';
import { SavedItem, type Perform, type SavedEntries } from './saved-item.js';

export interface SavedPanelProps {
  saved: SavedEntries;
  messages: SavedFiltersMessages;
  describing: DescribeOptions;
  /** How many rules are on screen and not in the filter. */
  unfinished: number;
  announce(text: string): void;
  /** Shows a failure that came after the popup was closed. */
  onLateProblem(text: string): void;
  onClose(): void;
}

export function SavedPanel(props: SavedPanelProps): ReactElement {
  const { saved, messages, describing, unfinished, announce, onLateProblem, onClose } = props;
  const { filters, loadProblem } = saved;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const [name, setName] = useState('');
  const [expanded, setExpanded] = useState<string>();
  const [problem, setProblem] = useState<SavedFilterProblem>();
  const [isBusy, setBusy] = useState(false);
  useFocusFallback(root, '[data-part="name"]');

  const perform: Perform = async (action, announcement, onDone) => {
    if (isBusy) return;
    setProblem(undefined);
    setBusy(true);
    const failure = await action();
    setBusy(false);
    setProblem(failure);
    if (!failure) announce(announcement);
    // The popup may have been closed while a slow store was at work, and the user moved on.
    if (root.current && !failure) onDone?.();
    if (!root.current && failure) onLateProblem(textOf(failure));
  };
  const textOf = ({ reason, cause }: SavedFilterProblem): string => messages.problems[reason](cause);

  const namesake = filters.find((filter) => sameName(filter.name, name));
  const save = (): void =>
    void perform(
      () => saved.save(name, { replacing: namesake?.id }),
      messages.done.save(tidyName(name)),
      onClose,
    );
  const hints = [
    namesake && messages.willReplace(namesake.name),
    unfinished && messages.unfinished(unfinished),
  ];
  const notices = (['damaged', 'newer'] as const).flatMap((reason) => {
    const count = saved.unreadable.filter((record) => record.reason === reason).length;
    return count ? messages[reason](count) : [];
  });

  return (
    <div ref={root} data-part="panel" data-busy={isBusy ? '' : undefined}>
      {filters.length > 0 ? (
        <ul data-part="filters" aria-label={messages.label}>
          {filters.map((filter) => (
            <SavedItem
              key={filter.id}
              {...{ filter, saved, messages, describing, perform, onClose }}
              isExpanded={expanded === filter.id}
              onExpand={(isExpanded) => setExpanded(isExpanded ? filter.id : undefined)}
            />
          ))}
        </ul>
      ) : (
        !loadProblem && <p data-part="none">{saved.isLoading ? messages.loading : messages.none}</p>
      )}
      {notices.length > 0 && <p data-part="notice">{notices.join(' ')}</p>}
      {loadProblem && (
        <p data-part="problem">
          <span role="alert">{textOf(loadProblem)}</span>
          <Button part="retry" onClick={() => void saved.refresh()}>
            {messages.retry}
          </Button>
        </p>
      )}
      {problem && (
        <p role="alert" data-part="problem">
          {textOf(problem)}
        </p>
      )}
      <div data-part="save-form">
        <label htmlFor={`${id}-name`}>{messages.name}</label>
        <NameInput
          id={`${id}-name`}
          data-part="name"
          placeholder={messages.namePlaceholder}
          aria-describedby={`${id}-hint`}
          value={name}
          onChange={setName}
          onEnter={save}
        />
        <Button part="save" variant="solid" aria-disabled={isBusy || undefined} onClick={save}>
          {namesake ? messages.replace : messages.save}
        </Button>
        <p id={`${id}-hint`} data-part="hint" aria-live="polite">
          {hints.filter(Boolean).join(' ')}
        </p>
      </div>
    </div>
  );
}
