import type { MouseEvent } from 'react';
import { closedPopup } from './popup-press.js';

// A cell with a checkbox counts whole, since a click that just misses the box must not leave the page.
const OWN_CLICKS = `a[href], button, input, select, textarea, label, summary, audio, video, [contenteditable], [tabindex],
  [role='button'], [role='link'], [role='switch'], [role='checkbox'], [data-no-row-link]`;
const CHECKBOX = `input[type='checkbox'], [role='checkbox']`;

function isForRow({ target, currentTarget: row, defaultPrevented }: MouseEvent): boolean {
  // React also brings the clicks in a cell's portal here.
  if (defaultPrevented || !(target instanceof Element) || !row.contains(target)) return false;
  const control = target.closest(OWN_CLICKS);
  const isOwn = control !== null && control !== row && row.contains(control);
  return !isOwn && !target.closest('td, th')?.querySelector(CHECKBOX);
}

function hasSelectedText(row: Element): boolean {
  const selection = row.ownerDocument.getSelection();
  if (!selection?.toString()) return false;
  // The document's selection does not reach into a shadow root.
  return row.getRootNode() !== row.ownerDocument || selection.containsNode(row, true);
}

/**
 * For a row's `onClick` and `onAuxClick`: passes a click anywhere in it on to its RowLink.
 * A link stretched over the row would need no script, but
 * would keep its text from being selected.
 */
export function followRowLink(event: MouseEvent): void {
  const { currentTarget: row, button, ctrlKey, metaKey, shiftKey, altKey } = event;
  const link = row.querySelector<HTMLAnchorElement>('a[data-cl="row-link"][href]');
  if (!link || button > 1 || !isForRow(event)) return;
  // Not every browser opens a tab for a scripted click.
  if (button === 1 || ctrlKey || metaKey) window.open(link.href, '_blank', 'noopener');
  else if (!shiftKey && !altKey && !closedPopup() && !hasSelectedText(row)) link.click();
}
