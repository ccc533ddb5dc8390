import type { ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { Input } from '../../shared/controls/input.js';
import { claimEscape } from '../../shared/popups/keys.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { FacetFrame, type FacetProps } from './facet-frame.js';
import { FacetOption } from './facet-option.js';
import { useValueFacet } from './use-value-facet.js';

export function ValueFacet(props: FacetProps): ReactElement {
  const { messages } = props.list;
  const facet = useValueFacet(props.list, props.field);
  const { options, query, showMore, showFewer, isStale, isPartial } = facet;
  const nothing = !query ? messages.noRows : isStale ? messages.loading : messages.noMatches;

  const search = facet.isSearchable && (
    <>
      <Input
        type="search"
        form=""
        data-part="facet-search"
        autoComplete="off"
        aria-label={messages.searchIn(facet.label)}
        placeholder={messages.searchPlaceholder}
        value={query}
        onChange={({ target }) => facet.setQuery(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Escape' || !query) return;
          claimEscape(event);
          facet.setQuery('');
        }}
      />
      <span role="status" style={visuallyHidden}>
        {query && !isStale && messages.matches(facet.matchCount, isPartial && facet.matchCount > 0)}
      </span>
    </>
  );
  const isAtEnd = isPartial && !showMore && !isStale;
  return (
    <FacetFrame
      {...props}
      kind="values"
      facet={facet}
      before={search}
      empty={options.length ? undefined : nothing}
      after={isAtEnd && <p data-part="facet-note">{messages.partial}</p>}
    >
      <ul data-part="facet-options">
        {options.map((option) => (
          <li key={option.id} data-part="facet-item">
            <FacetOption list={props.list} option={option} />
          </li>
        ))}
      </ul>
      {(showMore || showFewer) && (
        <div data-part="facet-footer">
          {/* One button changes its job at the end, so that the focus stays on it. */}
          <Button part="more" onClick={showMore ?? showFewer}>
            {showMore ? messages.showMore : messages.showFewer}
          </Button>
          {showMore && showFewer && (
            <Button part="fewer" onClick={showFewer}>
              {messages.showFewer}
            </Button>
          )}
        </div>
      )}
    </FacetFrame>
  );
}
