import { forwardRef, useCallback, useState, type ComponentPropsWithoutRef, type ReactElement } from 'react';
import { resolveFacet, type FacetField } from '../../../core/filter/facets/facet.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { DateFacet } from './date-facet.js';
import { Drawer } from './drawer.js';
import type { FacetProps } from './facet-frame.js';
import { RangeFacet } from './range-facet.js';
import type { FacetList } from './use-facet-list.js';
import { useIsNarrow, useSteadyHeights } from './use-layout.js';
import { usePending } from './use-pending.js';
import { ValueFacet } from './value-facet.js';

export interface FacetPanelProps extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'defaultValue' | 'onChange' | 'children'
> {
  /** A path for each facet, or `{ path, label, kind }`. */
  fields: readonly (string | FacetField)[];
  /** Whether they are behind a button, in a drawer. @default true where the window is under 48rem wide */
  drawer?: boolean;
  /** Called as a range comes to be typed but not applied, and as that ends. */
  onPendingChange?: (isPending: boolean) => void;
}

interface PanelProps extends FacetPanelProps {
  /** Undefined until the server has described the list. */
  list: FacetList | undefined;
  /** For the drawer's button. */
  count?: number | undefined;
  /** In place of the facets, while there is no list. */
  children?: ReactElement | undefined;
}

const VIEWS = { values: ValueFacet, range: RangeFacet, date: DateFacet };

function Facet(props: FacetProps): ReactElement {
  const { list, field } = props;
  // A server's schema may lack a field, which must not blank the page.
  const facet = attempt(() => resolveFacet(field, list.options.schema));
  if (facet instanceof SpecError) {
    return (
      <p role="alert" data-part="facet-note" data-state="error">
        {list.messages.error(facet)}
      </p>
    );
  }
  const View = VIEWS[facet.kind];
  return <View {...props} />;
}

/** The markup of Facets, which ChangeList shares. */
export const FacetPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, PanelProps>(function FacetPanel(
  { list, fields: given, drawer, onPendingChange, count, children, ...rootProps },
  ref,
) {
  const root = useRootRef(ref);
  const isNarrow = useIsNarrow(root);
  useSteadyHeights(root);
  const isDrawer = drawer ?? isNarrow;
  const fields = given.map((field) => (typeof field === 'string' ? { path: field } : field));

  const onPending = usePending(onPendingChange);
  const whose = JSON.stringify(list?.source?.whose);
  const [missing, setMissing] = useState({ whose, paths: [] as string[] });
  const onUnavailable = useCallback(
    (path: string) =>
      setMissing((old) => ({ whose, paths: [...(old.whose === whose ? old.paths : []), path] })),
    [whose],
  );
  const hasNone = missing.whose === whose && fields.every(({ path }) => missing.paths.includes(path));

  const facets = list?.isUnusable ? (
    <p data-part="facet-note">{list.messages.unusableFilter}</p>
  ) : (
    list &&
    fields.map((field) => (
      <Facet
        key={`${field.path} ${field.kind}`}
        list={list}
        field={field}
        onUnavailable={onUnavailable}
        onPending={onPending}
      />
    ))
  );
  return (
    <div
      role={list && !isDrawer ? 'group' : undefined}
      aria-label={isDrawer ? undefined : list?.messages.label}
      hidden={hasNone || list?.source === null}
      {...rootProps}
      ref={root}
      data-cl="facets"
      data-part="root"
      data-layout={isDrawer === undefined ? 'auto' : isDrawer ? 'drawer' : 'panel'}
    >
      {!list ? (
        children
      ) : isDrawer ? (
        <Drawer list={list} count={count}>
          {facets}
        </Drawer>
      ) : (
        facets
      )}
    </div>
  );
});
