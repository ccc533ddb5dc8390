import type { CSSProperties, MouseEvent, ReactElement, ReactNode } from 'react';
import { quote } from '../../../core/base/text/quote.js';
import type { Section } from '../../../core/list/outline/types.js';
import { Button } from '../../shared/controls/button.js';
import { settleOn } from './settle.js';
import type { OutlinerState } from './use-outliner.js';

export interface DisplayProps {
  /** The level of the outermost headings. Those past 6 get `role="heading"`. @default 2 */
  headingLevel?: number;
  /** Puts 1, 1.1, 1.1.1 before the headings. @default false */
  numbered?: boolean;
  /** Shown beside the sections, or above them where there is no room: `<OutlineContents />`. */
  contents?: ReactNode;
  /** Lets the reader open and close sections, one by one or all at once. @default false */
  collapsible?: boolean;
  /** Keeps the headers of the sections in view at the top while their items scroll. @default false, and true in a VirtualOutliner */
  sticky?: boolean;
}

/** What a header needs of a section, wherever its items are. */
type Place = Pick<Section<never>, 'depth' | 'outlineLevel' | 'keyPath'> & {
  sectionizer?: { className?: string };
};

export interface SectionState<Each> {
  /** An id for a section's element. */
  idOf(section: Each): string;
  headingOf(section: Each): string;
  /** A section's size and aggregates, written for people. */
  summaryOf(section: Each): ReturnType<OutlinerState<never>['summaryOf']>;
  isOpen(section: Each): boolean;
  setOpen(sections: Each | readonly Each[], isOpen: boolean): void;
}

/** A section, and what it takes to draw one. */
export interface SectionView<Item> extends Section<Item>, ViewParts {}

export interface ViewParts {
  /** Put it on the section's element, for the table of contents. */
  id: string;
  className: string | undefined;
  heading: string;
  headingLevel: number;
  /** "1.2.3" */
  number: string;
  isOpen: boolean;
  /** For a button that opens and closes the section. */
  toggleProps: { type: 'button'; 'aria-expanded': boolean; onClick(event: MouseEvent): void };
  /** The built-in heading, with its button, the count and the aggregates. */
  header: ReactElement;
}

export const numberOf = ({ outlineLevel }: { outlineLevel: string }): string =>
  outlineLevel.replaceAll('_', '.');

export function viewOf<Each extends Place>(
  section: Each,
  state: SectionState<Each>,
  { headingLevel: first = 2, numbered, collapsible }: DisplayProps,
): Each & ViewParts {
  if (!Number.isInteger(first) || first < 1) {
    throw new RangeError(`headingLevel must be a whole number from 1, not ${quote(first)}.`);
  }
  const headingLevel = first + section.depth - 1;
  const heading = state.headingOf(section);
  const number = numberOf(section);
  const isOpen = state.isOpen(section);
  const { count, figures } = state.summaryOf(section);
  const toggleProps: ViewParts['toggleProps'] = {
    type: 'button',
    'aria-expanded': isOpen,
    onClick({ currentTarget }) {
      state.setOpen(section, !isOpen);
      // A header that was stuck goes back to its place, which may be far above.
      if (isOpen) settleOn(currentTarget.closest('[data-cl-outline][data-sticky]'), 'nearest');
    },
  };

  const Heading = headingLevel > 6 ? 'div' : (`h${headingLevel}` as 'h2');
  const title = (
    <>
      {numbered && <span data-part="number">{number}</span>}
      {numbered && ' '}
      <bdi>{heading}</bdi>
    </>
  );
  const header = (
    <div data-cl-outline="" data-part="header" data-depth={section.depth}>
      <Heading data-part="heading" {...(headingLevel > 6 && { role: 'heading', 'aria-level': headingLevel })}>
        {collapsible ? (
          <Button variant="plain" part="toggle" {...toggleProps}>
            {title}
          </Button>
        ) : (
          title
        )}
      </Heading>
      <bdi data-part="count">{count}</bdi>
      {figures.length > 0 && (
        <dl data-part="aggregates">
          {figures.map(({ name, label, text }) => (
            <div key={name}>
              <dt>{label}</dt>
              <dd dir="auto">{text}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
  const className = section.sectionizer?.className;
  return {
    ...section,
    id: state.idOf(section),
    className,
    heading,
    headingLevel,
    number,
    isOpen,
    toggleProps,
    header,
  };
}

/** A section's own element. */
export function sectionElement(
  { id, className, depth, isOpen, keyPath }: Place & ViewParts,
  sticky: boolean | undefined,
  inside: ReactNode,
  style?: object,
): ReactElement {
  return (
    <section
      key={keyPath}
      id={id}
      className={className}
      style={{ '--cl-depth': depth, ...style } as CSSProperties}
      data-cl-outline=""
      data-part="section"
      data-depth={depth}
      data-open={isOpen ? '' : undefined}
      data-sticky={sticky ? '' : undefined}
    >
      {inside}
    </section>
  );
}
