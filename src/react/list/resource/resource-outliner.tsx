import {
  useRef,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { ResourceSection } from '../../../core/server/sections/arrange.js';
import { Button } from '../../shared/controls/button.js';
import { useAnnouncer, visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { measureHeaders } from '../outliner/outliner.js';
import { sectionElement, viewOf, type DisplayProps, type ViewParts } from '../outliner/section.js';
import { Notice, Pending } from './notice.js';
import { isBusy, PageOfRows } from './page-of-rows.js';
import {
  useOutlineRows,
  useOutlineSections,
  useResourceOutliner,
  type OutlineSections,
  type ResourceOutlinerState,
  type UseResourceOutlinerOptions,
} from './use-resource-outliner.js';

type Template<Row> = (section: ResourceSection<Row> & ViewParts & { children: ReactNode }) => ReactNode;

interface Drawing<Row> extends Pick<DisplayProps, 'headingLevel' | 'numbered' | 'sticky'> {
  /** Draws one page of a leaf's rows. Without it, only the headers show, and no rows are fetched. */
  children?: (leaf: ResourceSection<Row> & { items: readonly Row[] }) => ReactNode;
  /** Replaces the markup of every section, or of those at some depths: `{ 2: template }`. */
  renderSection?: Template<Row> | Readonly<Record<number, Template<Row> | undefined>>;
}

export interface ResourceOutlinerProps<Row>
  extends
    UseResourceOutlinerOptions<Row>,
    Drawing<Row>,
    Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'id'> {}

interface PartProps<Row> {
  outliner: ResourceOutlinerState<Row>;
  drawing: Drawing<Row>;
  section: ResourceSection<Row>;
  /** Its heading and those above it, which tell its paginator from others. */
  trail: readonly string[];
}

function Leaf<Row>({ outliner, drawing, section, trail }: PartProps<Row>): ReactElement {
  const rows = useOutlineRows(outliner, section);
  const { messages, inner } = outliner;
  return (
    <div
      data-cl-outline=""
      data-part="items"
      tabIndex={-1}
      aria-busy={isBusy(rows)}
      data-cl-waiting={isBusy(rows) || undefined}
    >
      <PageOfRows
        rows={rows}
        heading={trail.join(' / ') || messages.list}
        locale={inner.context.locale}
        messages={messages}
      >
        {(items) => drawing.children!({ ...section, items })}
      </PageOfRows>
    </div>
  );
}

function Branch<Row>({ section, ...props }: PartProps<Row>): ReactElement {
  const found = useOutlineSections(props.outliner, section);
  return <Sections {...props} found={found} />;
}

function Section<Row>({ trail, ...props }: PartProps<Row>): ReactNode {
  const { outliner, drawing, section } = props;
  const { children, renderSection, sticky } = drawing;
  const Inside = outliner.isLeaf(section) ? children && Leaf : Branch;
  if (!section.sectionizer) return Inside && <Inside {...props} trail={trail} />;
  const view = viewOf(section, outliner, { ...drawing, collapsible: Boolean(Inside) });
  const inside = view.isOpen && Inside ? <Inside {...props} trail={[...trail, view.heading]} /> : null;
  const template = typeof renderSection === 'function' ? renderSection : renderSection?.[section.depth];
  const drawn = template?.({ ...view, children: inside });
  if (drawn !== undefined) return drawn;
  return sectionElement(
    view,
    sticky,
    <>
      {view.header}
      {inside}
    </>,
  );
}

function Sections<Row>({
  found,
  ...props
}: Omit<PartProps<Row>, 'section'> & { found: OutlineSections<Row> }): ReactElement {
  const { messages } = props.outliner;
  const own = useRef<HTMLDivElement>(null);
  useBeforePaint(() =>
    props.drawing.sticky && typeof ResizeObserver === 'function' ? measureHeaders(own.current!) : undefined,
  );
  const part = props.trail.length
    ? { 'data-cl-outline': '', 'data-part': 'sections' }
    : { 'data-part': 'body' };
  return (
    <div
      {...part}
      ref={own}
      tabIndex={-1}
      aria-busy={isBusy(found)}
      data-cl-waiting={isBusy(found) || undefined}
    >
      {found.status === 'ready' ? (
        <>
          {found.more && <Notice state="incomplete">{messages.incomplete}</Notice>}
          {found.sections.map((section) => (
            <Section key={section.keyPath} {...props} section={section} />
          ))}
          {!found.sections.length && <Notice state="empty">{messages.empty}</Notice>}
        </>
      ) : (
        <Pending of={found} title={messages.countsFailed} messages={messages} />
      )}
    </div>
  );
}

// prettier-ignore
const OPTIONS = [
  'source', 'schema', 'sectionizers', 'filter', 'search', 'ordering', 'pageSize', 'allowRegex', 'allowExpressions',
  'expansion', 'defaultExpansion', 'onExpansionChange', 'locale', 'timeZone', 'messages',
] as const;
const DRAWING = ['children', 'renderSection', 'headingLevel', 'numbered', 'sticky'] as const;

/** An Outliner whose rows stay on a server. Each header has true counts, and a section's inside is fetched when it opens. */
export const ResourceOutliner = /* @__PURE__ */ withRef(function ResourceOutliner<Row extends object>(
  props: ResourceOutlinerProps<Row>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const [drawing, rootProps] = splitProps(splitProps(props, OPTIONS)[1], DRAWING);
  const outliner = useResourceOutliner(props);
  const found = useOutlineSections(outliner);
  const root = useRootRef(ref, ':scope > [data-part="body"]');
  const [region, announce] = useAnnouncer();
  const { messages, inner } = outliner;
  const sections = found.status === 'ready' ? found.sections.filter(({ sectionizer }) => sectionizer) : [];
  const canOpen = sections.some((section) => drawing.children || !outliner.isLeaf(section));

  function collapseAll(): void {
    outliner.collapseAll();
    announce(messages.collapsed);
  }
  return (
    <div
      {...rootProps}
      ref={root}
      data-cl="outliner"
      data-part="root"
      data-sticky={drawing.sticky ? '' : undefined}
    >
      {canOpen && (
        <div data-part="toolbar">
          <Button part="collapse-all" onClick={collapseAll}>
            {messages.collapseAll}
          </Button>
        </div>
      )}
      <Sections outliner={outliner} drawing={drawing} trail={[]} found={found} />
      <span role="status" style={visuallyHidden}>
        {found.status === 'ready' &&
          Boolean(props.sectionizers?.length) &&
          messages.sections(sections.length, sections.length.toLocaleString(inner.context.locale))}
      </span>
      {region}
    </div>
  );
});
