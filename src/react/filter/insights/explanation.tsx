import { forwardRef, useMemo, type ComponentPropsWithoutRef } from 'react';
import type { CompileOptions } from '../../../core/backends/evaluate/compile.js';
import { orError } from '../../../core/base/data/to-error.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import { explain } from '../../../core/filter/insight/explain.js';
import type { ExpressionSpec } from '../../../core/spec/format/types.js';
import { rootOf } from '../../../core/spec/schema/path.js';
import { useDefault, useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { explanationMessages, type ExplanationMessages } from './explanation-messages.js';
import { useWording } from './use-wording.js';
import { Verdicts } from './verdict-item.js';

export interface ExplanationProps extends CompileOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The filter. */
  spec: ExpressionSpec;
  /** The row to explain, with the fields that the filter reads. */
  row: object;
  /** The zone that dates are read in. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** For writing numbers and dates. @default the provider's, or the page's language */
  locale?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<ExplanationMessages>;
}

const OPTIONS = ['schema', 'fieldMapping', 'allowRegex', 'allowExpressions', 'timeZone', 'now'] as const;

/** Why a row is in the results or is not: each rule that it passed or failed, with what the row holds. */
export const Explanation = /* @__PURE__ */ forwardRef<HTMLDivElement, ExplanationProps>(
  function Explanation(props, ref) {
    const [given, { spec, row, locale, messages: own, ...rootProps }] = splitProps(props, OPTIONS);
    const options = useStable({
      ...given,
      allowExpressions: given.allowExpressions ?? false,
      timeZone: useDefault('timeZone', given.timeZone),
    });
    const messages = useMessages('explanation', explanationMessages, own);
    const wording = useWording(locale, messages.sentences);
    const root = useRootRef(ref);
    const verdict = useMemo(() => orError(() => explain(spec, row, options)), [spec, row, options]);
    const state = verdict instanceof Error ? 'invalid' : verdict.passed ? 'passed' : 'failed';
    return (
      <div {...rootProps} ref={root} data-cl="explanation" data-part="root" data-state={state}>
        {verdict instanceof Error ? (
          <p role="alert" data-part="outcome" dir="auto">
            {messages.error(verdict)}
          </p>
        ) : (
          <>
            <p role="status" data-part="outcome">
              {verdict.passed ? messages.matches : messages.doesNotMatch}
            </p>
            {verdict.kind === 'empty' && <bdi data-part="detail">{messages.noRules}</bdi>}
            <Verdicts verdict={verdict} relation={rootOf(options.schema)} words={{ messages, wording }} />
          </>
        )}
      </div>
    );
  },
);
