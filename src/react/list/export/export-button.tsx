import {
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { Button } from '../../shared/controls/button.js';
import { DOWN } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { exactCount } from './batches.js';
import { ExportDialog } from './export-dialog.js';
import { exportButtonMessages, type ExportButtonMessages } from './messages.js';
import { useExport, type UseExportOptions } from './use-export.js';

export interface ExportButtonProps<Row, Filter extends ExpressionSpec = Spec>
  extends UseExportOptions<Row, Filter>, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** From `useChangeList`. */
  list: ChangeListState<Row, Filter>;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<ExportButtonMessages>;
}

interface ExportButtonComponent {
  <Row extends object, Filter extends ExpressionSpec = Spec>(
    props: ExportButtonProps<Row, Filter> & RefAttributes<HTMLDivElement>,
  ): ReactElement;
}

const OPTIONS = ['columns', 'selection', 'idField', 'fileName', 'onSave', 'locale'] as const;

/** Saves the selected rows, or all that match, as CSV or JSON. */
export const ExportButton = /* @__PURE__ */ withRef(function ExportButton<Row extends object>(
  props: ExportButtonProps<Row>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const [options, { list, messages: own, ...rootProps }] = splitProps(props, OPTIONS);
  const messages = useMessages('exportButton', exportButtonMessages, own);
  const locale = useLocale(options.locale);
  const state = useExport(list, options);
  const [isOpen, setIsOpen] = useState(false);
  const root = useRootRef(ref, '[data-part="open-export"]');
  const { outcome, canStart } = state;
  return (
    <div {...rootProps} ref={root} data-cl="export-button" data-part="root">
      <Button
        part="open-export"
        variant="outline"
        icon={<Icon glyph={DOWN} />}
        aria-haspopup="dialog"
        aria-disabled={!canStart || undefined}
        onClick={() => setIsOpen(canStart)}
      >
        {messages.label}
      </Button>
      {isOpen && (
        <ExportDialog
          state={state}
          selectedCount={options.selection?.count ?? 0}
          matchCount={exactCount(list)}
          locale={locale}
          messages={messages}
          onClose={() => setIsOpen(false)}
        />
      )}
      {/* Nothing outside an open dialog is spoken. */}
      <span role="status" style={visuallyHidden}>
        {outcome.status === 'done' &&
          !isOpen &&
          messages.done(outcome.count, outcome.count.toLocaleString(locale))}
      </span>
    </div>
  );
}) as unknown as ExportButtonComponent;
