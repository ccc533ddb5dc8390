import { createContext, useContext, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../shared/controls/button.js';
import { FORWARD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { TableBody, TableHeaderCell, TableRow } from '../../shared/controls/table.js';
import type { SectionView } from '../outliner/section.js';
import { marked, type Marks } from './marked.js';
import type { ChangeListMessages } from './messages.js';
import {
  UNAVAILABLE,
  useLevelCounts,
  type GroupCounter,
  type LevelCounts,
  type Whole,
  type Within,
} from './use-group-counts.js';

const Counts = /* @__PURE__ */ createContext<LevelCounts<never>>(UNAVAILABLE);

interface CountedGroupsProps<Row> {
  counter: GroupCounter<Row>;
  whole: Whole | undefined | null;
  within: Within<Row>;
  children: ReactNode;
}

/** Tells the groups of one level their counts. */
export function CountedGroups<Row extends object>({
  counter,
  whole,
  within,
  children,
}: CountedGroupsProps<Row>): ReactElement {
  return <Counts.Provider value={useLevelCounts(counter, whole, within)}>{children}</Counts.Provider>;
}

interface GroupRowsProps<Row> {
  section: SectionView<Row>;
  counter: GroupCounter<Row>;
  columnCount: number;
  marks: Marks;
  messages: ChangeListMessages;
  children: ReactNode;
}

/** A group's heading, with the number of its rows on all pages, and then those on this one. */
export function GroupRows<Row extends object>({
  section,
  counter,
  columnCount,
  marks,
  messages,
  children,
}: GroupRowsProps<Row>): ReactElement {
  const { heading, sectionizer, depth, outlineLevel, toggleProps } = section;
  const counts = useContext(Counts) as LevelCounts<Row>;
  const whole = counts.status === 'ready' ? counts.find(section) : undefined;
  const isWaiting = counts.status === 'loading';
  // One failure is shown once, and not on each heading.
  const failure = counts.status === 'failed' && /(^|_)1$/.test(outlineLevel) ? counts : undefined;

  function tryAgain({ currentTarget }: MouseEvent): void {
    currentTarget.closest('th')?.querySelector('button')?.focus();
    failure!.retry!();
  }
  const rows = (
    <>
      <TableRow data-part="group-row">
        <TableHeaderCell
          scope="rowgroup"
          colSpan={columnCount}
          style={{ paddingInlineStart: `${depth - 0.5}rem` }}
        >
          <div data-part="group-heading">
            <Button variant="plain" {...toggleProps}>
              <Icon kind="directional" glyph={FORWARD} />
              {marked(heading, sectionizer?.id, marks)}
            </Button>
            {whole && ' '}
            {whole && (
              <bdi data-part="group-count" aria-busy={whole.isStale}>
                {messages.results(whole.count, whole.count.toLocaleString(counter.locale))}
              </bdi>
            )}
            {failure && <span data-part="group-count">{messages.noCounts}</span>}
            {failure?.retry && (
              <Button part="retry-counts" onClick={tryAgain}>
                {messages.retry}
              </Button>
            )}
          </div>
        </TableHeaderCell>
      </TableRow>
      {section.sections.length && children ? (
        <CountedGroups counter={counter} whole={whole ?? (isWaiting ? undefined : null)} within={section}>
          {children}
        </CountedGroups>
      ) : (
        children
      )}
    </>
  );
  return depth > 1 ? rows : <TableBody>{rows}</TableBody>;
}
