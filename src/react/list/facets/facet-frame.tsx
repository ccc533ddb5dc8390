import { useEffect, useId, useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { FacetField, FacetKind } from '../../../core/filter/facets/facet.js';
import { Button } from '../../shared/controls/button.js';
import { useFocusFallback } from '../../shared/primitives/use-focus-fallback.js';
import { useWarnings } from '../change-list/use-warnings.js';
import type { FacetList } from './use-facet-list.js';
import type { FacetState } from './use-facet.js';

export interface FacetProps {
  list: FacetList;
  field: FacetField;
  /** The server cannot count by a path. */
  onUnavailable(path: string): void;
  /** A box holds text that the filter lacks. Gives the function to call once it no longer does. */
  onPending(): () => void;
}

interface FrameProps extends FacetProps {
  kind: FacetKind;
  facet: FacetState;
  /** What stays while there are no counts, above and below those. */
  before?: ReactNode;
  after?: ReactNode;
  /** Said in place of the children, where there is nothing to list. */
  empty: string | undefined;
  children: ReactNode;
}

/** How long a bar is, for the style sheet. */
export const shareOf = (count: number, most: number): CSSProperties =>
  ({ '--share': most && count / most }) as CSSProperties;

/** A facet's heading, its notes, and what stands in for counts that have not come. */
export function FacetFrame(props: FrameProps): ReactElement | null {
  const {
    list: { messages },
    field: { path },
    onUnavailable,
    kind,
    facet,
    before,
    after,
    empty,
    children,
  } = props;
  const { label, status, isStale, isActive, isIntricate, isDisabled, error, retry, refusal } = facet;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  useFocusFallback(root, '[data-home]');

  const isUnavailable = status === 'unavailable';
  useEffect(() => {
    if (isUnavailable) onUnavailable(path);
  }, [isUnavailable, onUnavailable, path]);
  useWarnings([
    isUnavailable
      ? `The facet "${path}" is not shown, since the server has no tallies by it. Name it in the server's tally option.`
      : undefined,
    error && `The facet "${path}" has no counts. ${error.message}`,
  ]);
  if (isUnavailable) return null;

  return (
    <div
      ref={root}
      role="group"
      aria-labelledby={id}
      aria-busy={isStale || status === 'loading'}
      data-cl-waiting={isStale || status === 'loading' || undefined}
      data-part="facet"
      data-kind={kind}
    >
      <div data-part="facet-header">
        <span id={id} tabIndex={-1} data-home data-part="facet-label">
          {label}
        </span>
        {isActive && !isDisabled && (
          <Button part="clear" aria-label={messages.clearFacet(label)} onClick={facet.clear}>
            {messages.clear}
          </Button>
        )}
      </div>
      {isIntricate && <p data-part="facet-note">{messages.intricate}</p>}
      {before}
      {status === 'loading' && <div role="img" aria-label={messages.loading} data-part="placeholder" />}
      {status === 'failed' && (
        <p data-part="facet-note" data-state="error">
          {messages.failed} {!retry && messages.error(error!)}
          {retry && (
            <Button part="retry" variant="outline" onClick={retry}>
              {messages.retry}
            </Button>
          )}
        </p>
      )}
      {status === 'ready' && (empty ? <p data-part="facet-note">{empty}</p> : children)}
      {after}
      {refusal && (
        <p role="alert" data-part="facet-note" data-state="error">
          {refusal}
        </p>
      )}
    </div>
  );
}
