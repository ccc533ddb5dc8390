import { Fragment, memo, type ForwardedRef, type ReactElement, type ReactNode } from 'react';
import type { Section } from '../../../core/list/outline/types.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { useFrame, type FrameProps } from './frame.js';
import { sectionElement, viewOf, type SectionView } from './section.js';

/** Draws a section. `children` is its inside, or null while it is closed. Undefined asks for the built-in markup. */
export type SectionTemplate<Item> = (section: SectionView<Item> & { children: ReactNode }) => ReactNode;

export interface OutlinerProps<Item> extends FrameProps<Item> {
  /** Draws the items of each leaf. Without it, only the headers show. */
  children?: (leaf: Section<Item>) => ReactNode;
  /** Replaces the markup of every section, or of those at some depths: `{ 2: template }`. */
  renderSection?: SectionTemplate<Item> | Readonly<Record<number, SectionTemplate<Item> | undefined>>;
  /** Puts markup around all the sections, such as a `<table>` around sections that are rows. */
  renderBody?: (sections: ReactNode) => ReactNode;
}

// Opening one section does not draw the items of the others again.
const Leaf = /* @__PURE__ */ memo(({ draw, leaf }: { draw(leaf: unknown): ReactNode; leaf: unknown }) =>
  draw(leaf),
);

/** Headers wrap, so inner ones can only know where to stick from the measured height of outer ones. */
export function measureHeaders(root: HTMLElement): () => void {
  const observer = new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries) {
      target.parentElement?.style.setProperty('--cl-header-size', `${borderBoxSize[0]!.blockSize}px`);
    }
  });
  root
    .querySelectorAll('[data-cl-outline][data-sticky] > [data-part="header"]')
    .forEach((header) => observer.observe(header));
  return () => observer.disconnect();
}

/** Renders items in sections within sections, one level for each sectionizer. */
export const Outliner = /* @__PURE__ */ withRef(function Outliner<Item>(
  { children, renderSection, renderBody, ...props }: OutlinerProps<Item>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const { state, root, wrap } = useFrame(props, ref);
  useBeforePaint(() =>
    props.sticky && typeof ResizeObserver === 'function' ? measureHeaders(root.current!) : undefined,
  );

  function draw(section: Section<Item>): ReactElement {
    const inside = !state.isOpen(section)
      ? null
      : section.sections[0]
        ? section.sections.map(draw)
        : children && <Leaf draw={children} leaf={section} />;
    let drawn: ReactNode = inside;
    if (section.sectionizer) {
      const view = viewOf(section, state, props);
      const template = typeof renderSection === 'function' ? renderSection : renderSection?.[section.depth];
      drawn = template?.({ ...view, children: inside });
      if (drawn === undefined) {
        drawn = sectionElement(
          view,
          props.sticky,
          <>
            {view.header}
            {inside && (
              <div data-cl-outline="" data-part={section.sections[0] ? 'sections' : 'items'}>
                {inside}
              </div>
            )}
          </>,
        );
      }
    } else if (!renderBody)
      drawn = (
        <div data-cl-outline="" data-part="items">
          {inside}
        </div>
      );
    return <Fragment key={section.keyPath}>{drawn}</Fragment>;
  }

  const sections = state.sections.map(draw);
  return wrap(
    <div data-part="body" tabIndex={-1}>
      {renderBody ? renderBody(sections) : sections}
      {!state.sections[0] && <p data-part="empty">{state.messages.empty}</p>}
    </div>,
  );
});
