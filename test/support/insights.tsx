import { FilterBuilder, FilterInsights, useFilterBuilder } from 'changelist';
import { schema as library } from './library';

/** FilterInsights around a tree, or around the views that `children` gives for the builder. */
export function Insightful({
  schema = library,
  filter,
  allowQuantifiers,
  children = (builder) => <FilterBuilder builder={builder} />,
  ...props
}) {
  const builder = useFilterBuilder({ schema, defaultValue: filter, allowQuantifiers });
  return (
    <FilterInsights builder={builder} {...props}>
      {children(builder)}
    </FilterInsights>
  );
}

/** What the badges of the rules and groups show, in order. */
export const badges = () =>
  Array.from(
    document.querySelectorAll('[data-cl-insight="node"] [data-part="count"] > [aria-hidden]'),
    (badge) => badge.textContent,
  );
