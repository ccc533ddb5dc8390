import type { ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { FacetFrame, shareOf, type FacetProps } from './facet-frame.js';
import { useDateFacet } from './use-date-facet.js';

export function DateFacet(props: FacetProps): ReactElement {
  const { locale, messages } = props.list;
  const facet = useDateFacet(props.list, props.field);
  const { trail, periods, isDisabled, isPartial } = facet;
  const most = Math.max(...periods.map(({ count }) => count));

  const steps = trail.length > 1 && (
    <ol data-part="trail">
      {trail.map(({ id, label, isChosen, choose }, index) => (
        <li key={id} data-part="trail-step">
          <Button
            part="trail-link"
            variant="plain"
            data-home={index === trail.length - 1 ? '' : undefined}
            aria-current={isChosen ? 'true' : undefined}
            disabled={isDisabled}
            onClick={choose}
          >
            {label}
          </Button>
        </li>
      ))}
    </ol>
  );
  return (
    <FacetFrame
      {...props}
      kind="date"
      facet={facet}
      before={steps}
      empty={periods.length ? undefined : messages.noRows}
      after={isPartial && <p data-part="facet-note">{messages.partial}</p>}
    >
      <ul data-part="facet-options">
        {periods.map(({ id, label, count, isChosen, choose }) => (
          <li key={id} data-part="facet-item">
            <Button
              part="period"
              variant="plain"
              aria-label={messages.counted(label, count, count.toLocaleString(locale))}
              aria-current={isChosen ? 'true' : undefined}
              disabled={isDisabled}
              onClick={choose}
            >
              <span data-part="facet-name">{label}</span>{' '}
              <span data-part="period-bar" style={shareOf(count, most)} />
              <span data-part="facet-count">{count.toLocaleString(locale)}</span>
            </Button>
          </li>
        ))}
      </ul>
    </FacetFrame>
  );
}
