import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import type { ExpressionSpec, Spec, WithExpressions } from '../../../core/spec/format/types.js';
import { Button } from '../../shared/controls/button.js';
import { useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { FacetPanel, type FacetPanelProps } from './facet-panel.js';
import { facetsMessages } from './messages.js';
import { useFacets, type UseFacetsOptions } from './use-facets.js';

export interface FacetsProps<Filter extends ExpressionSpec = Spec>
  extends UseFacetsOptions<Filter>, FacetPanelProps {}

interface FacetsComponent {
  (props: WithExpressions<FacetsProps<ExpressionSpec>> & RefAttributes<HTMLDivElement>): ReactElement;
  (props: FacetsProps & RefAttributes<HTMLDivElement>): ReactElement;
}

// prettier-ignore
const OPTIONS = [
  'source', 'schema', 'value', 'defaultValue', 'onChange', 'builder', 'search', 'locked', 'allowRegex', 'allowExpressions',
  'disabled', 'locale', 'timeZone', 'messages',
] as const;

/** Fields' values, histograms and dates with their counts. Each choice is an ordinary rule in the one filter. */
export const Facets = /* @__PURE__ */ forwardRef<HTMLDivElement, FacetsProps>(function Facets(props, ref) {
  const [options, panel] = splitProps(props, OPTIONS);
  const { list, error, retry } = useFacets(options as UseFacetsOptions);
  const messages = useMessages('facets', facetsMessages, options.messages);
  return (
    <FacetPanel {...panel} ref={ref} list={list}>
      {error && (
        <p role="alert" data-part="facet-note" data-state="error">
          {messages.failed} {messages.error(error)}
          <Button part="retry" variant="outline" onClick={retry}>
            {messages.retry}
          </Button>
        </p>
      )}
    </FacetPanel>
  );
}) as FacetsComponent;
