import { useRef, type ComponentPropsWithoutRef, type ForwardedRef, type ReactElement } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { keyIn } from '../../../core/list/selection/row-key.js';
import type { RowKey } from '../../../core/list/table/selection.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { Checkbox } from '../../shared/controls/checkbox.js';
import { useMessages } from '../../shared/defaults.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { actionBarMessages, type ActionBarMessages } from './messages.js';
import type { SelectionState } from './use-selection.js';

export interface SelectionCheckboxProps<Row, Filter extends ExpressionSpec = Spec> extends Omit<
  ComponentPropsWithoutRef<'label'>,
  'children'
> {
  /** From `useSelection`. */
  selection: SelectionState<Row, Filter>;
  /** @default the whole page */
  row?: Row;
  /** What the row is called, for screen readers. @default its key */
  name?: string;
  /** Replacements for the spoken strings. */
  messages?: Overrides<ActionBarMessages>;
}

const drawn = /* @__PURE__ */ new WeakMap<Element, { selection: object; key: RowKey }>();

/** The keys in the order of their checkboxes. Groups may have moved some rows, and folded others away. */
function orderOnScreen(from: Element, selection: object): RowKey[] {
  const boxes = (from.getRootNode() as ParentNode).querySelectorAll('[data-cl="selection-checkbox"]');
  return [...boxes].flatMap((box) => {
    const found = drawn.get(box);
    return found?.selection === selection && !box.closest('[hidden]') ? found.key : [];
  });
}

/** The checkbox of a row, or of the page. With Shift, it also sets the rows back to the last one that was set. */
export const SelectionCheckbox = /* @__PURE__ */ withRef(function SelectionCheckbox<
  Row extends object,
  Filter extends ExpressionSpec = Spec,
>(
  { selection, row, name, messages: own, ...rootProps }: SelectionCheckboxProps<Row, Filter>,
  ref: ForwardedRef<HTMLLabelElement>,
): ReactElement {
  const messages = useMessages('actionBar', actionBarMessages, own);
  const root = useRootRef(ref);
  const key = row && keyIn(row, selection.idField);
  const isChecked = row ? selection.isSelected(row) : selection.onPage === 'all';
  const isMixed = !row && selection.onPage === 'some';
  useBeforePaint(() => {
    const input = root.current!.querySelector('input');
    if (input) input.indeterminate = isMixed;
    if (key !== undefined) drawn.set(root.current!, { selection, key });
  });

  // An app's own checkbox gives no event, and some browsers leave Shift out of the click that a key or a label makes.
  const hasShift = useRef(false);
  function change(isSelected: boolean): void {
    if (!row) selection.selectPage(isSelected);
    else if (!hasShift.current) selection.select(row, isSelected);
    else selection.selectRange(row, isSelected, orderOnScreen(root.current!, selection));
    hasShift.current = false;
  }
  const noteShift = ({ shiftKey }: { shiftKey: boolean }): void => {
    hasShift.current = shiftKey;
  };
  return (
    <label
      {...rootProps}
      ref={root}
      data-cl="selection-checkbox"
      data-part="root"
      data-state={isMixed ? 'mixed' : isChecked ? 'checked' : 'unchecked'}
      onMouseDownCapture={noteShift}
      onKeyDownCapture={noteShift}
      onKeyUpCapture={noteShift}
    >
      <Checkbox
        aria-label={row ? messages.selectRow(name || String(key ?? '')) : messages.selectPage}
        {...(isMixed && { 'aria-checked': 'mixed' })}
        // Not `disabled`, which would drop focus.
        aria-disabled={selection.isDisabled || undefined}
        checked={isChecked}
        onChange={change}
      />
    </label>
  );
});
