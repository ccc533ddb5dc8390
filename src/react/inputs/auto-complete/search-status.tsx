import type { ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import type { AutoCompleteMessages } from './messages.js';
import type { AutoCompleteState } from './types.js';

interface StatusProps<Item> {
  state: AutoCompleteState<Item>;
  minChars: number;
  messages: AutoCompleteMessages;
}

/** What an open list is doing, in words. A failure has its own alert. */
export function statusText<Item>({ state, minChars, messages }: StatusProps<Item>): string {
  const { isOpen, error, creation, status, options, count } = state;
  if (!isOpen || error) return '';
  if (creation === 'pending') return messages.creating;
  if (status === 'idle') return messages.tooShort(minChars);
  if (status === 'loading') return messages.loading;
  return options.length ? messages.matches(count ?? options.length, count === undefined) : messages.noMatches;
}

/** The line under the options: a failure with its button, or why there is nothing to pick yet. */
export function SearchStatus<Item>(props: StatusProps<Item> & { onRetry(): void }): ReactElement | null {
  const { state, messages, onRetry } = props;
  const { error, creation, status, options, canCreate } = state;
  if (error) {
    return (
      <div data-part="failure">
        <span role="alert">
          {(creation === 'failed' ? messages.createFailed : messages.searchFailed)(error)}
        </span>
        <Button part="retry" onClick={onRetry}>
          {messages.retry}
        </Button>
      </div>
    );
  }
  const speaksForItself = status === 'ready' && creation !== 'pending' && (options.length > 0 || canCreate);
  return speaksForItself ? null : <div data-part="search-status">{statusText(props)}</div>;
}
