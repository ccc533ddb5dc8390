import type { ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { Checkbox } from '../../shared/controls/checkbox.js';
import { Input } from '../../shared/controls/input.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { FacetFrame, type FacetProps } from './facet-frame.js';
import { useValueFacet } from './use-value-facet.js';

export function ValueFacet(props: FacetProps): ReactElement {
  const { locale, messages } = props.list;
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
      />
      <span role="status" style={visuallyHidden}>
        {query && !isStale && messages.matches(options.length, showMore !== undefined || isPartial)}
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
        {options.map(({ id, value, label, count, isTicked, isDisabled, toggle }) => {
          const formatted = count?.toLocaleString(locale);
          return (
            <li key={id} data-part="facet-item">
              <label
                data-part="facet-option"
                data-empty={value === null ? '' : undefined}
                data-disabled={isDisabled ? '' : undefined}
              >
                <Checkbox
                  aria-label={count === undefined ? label : messages.counted(label, count, formatted!)}
                  checked={isTicked}
                  disabled={isDisabled}
                  onChange={toggle}
                />
                <bdi data-part="facet-name">{label}</bdi>
                <span data-part="facet-count">{formatted}</span>
              </label>
            </li>
          );
        })}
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
