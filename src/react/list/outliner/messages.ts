import type { NumberedParts } from '../../../core/list/outline/types.js';
import type { KeyWords } from '../../../core/list/outline/write.js';
import { yesAndNo, withShared } from '../../shared/messages.js';

export interface OutlinerMessages extends KeyWords, NumberedParts {
  /** Shown when there are no items. */
  empty: string;
  /** A section's size. `text` is the number as the locale writes it. */
  count(count: number, text: string): string;
  contents: string;
  expandAll: string;
  collapseAll: string;
  /** Spoken after "Expand all". */
  expanded: string;
  /** Spoken after "Collapse all". */
  collapsed: string;
  /** Names the scrolling area of a VirtualOutliner. */
  list: string;
}

export type OwnOutlinerMessages = Omit<OutlinerMessages, 'yes' | 'no'>;

export const ownOutlinerMessages: OwnOutlinerMessages = {
  none: 'None',
  blank: 'Blank',
  notANumber: 'Not a number',
  invalidDate: 'Invalid date',
  empty: 'No items',
  count: (count, text) => `${text} item${count === 1 ? '' : 's'}`,
  contents: 'Contents',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
  expanded: 'All sections expanded',
  collapsed: 'All sections collapsed',
  list: 'Items',
};

export const outlinerMessages: OutlinerMessages = /* @__PURE__ */ withShared(yesAndNo, ownOutlinerMessages);
