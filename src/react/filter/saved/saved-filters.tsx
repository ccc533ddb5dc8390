import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import type { SpecComponent } from '../builder/expression-props.js';
import { useRuleWords } from '../use-rule-words.js';
import { savedFiltersMessages, type SavedFiltersMessages } from './messages.js';
import { SavedMenu } from './saved-menu.js';
import { useSavedFilters, type UseSavedFiltersOptions } from './use-saved-filters.js';

export interface SavedFiltersProps
  extends
    UseSavedFiltersOptions,
    Omit<ComponentPropsWithoutRef<'div'>, 'defaultValue' | 'onChange' | 'children'> {
  /** Turns the button off. @default false */
  disabled?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<SavedFiltersMessages>;
}

const OPTIONS = [
  'storageKey',
  'store',
  'builder',
  'schema',
  'value',
  'defaultValue',
  'onChange',
  'allowRegex',
  'allowExpressions',
  'allowQuantifiers',
  'locale',
] as const;

/** A button that opens the user's named filters, to save, apply, combine, rename and delete them. */
export const SavedFilters = forwardRef<HTMLDivElement, SavedFiltersProps>(function SavedFilters(props, ref) {
  const [options, { disabled = false, messages: own, ...rootProps }] = splitProps(props, OPTIONS);
  const saved = useSavedFilters(options);
  const messages = useMessages('savedFilters', savedFiltersMessages, own);
  const ruleWords = useRuleWords(messages.describe);
  const locale = useLocale(options.locale);
  const root = useRootRef(ref);
  const { schema, allowRegex, allowExpressions } = options.builder ?? options;
  return (
    <div {...rootProps} ref={root} data-cl="saved-filters" data-part="root">
      <SavedMenu
        saved={{ ...saved, canCombine: true }}
        messages={messages}
        describing={{ schema: schema!, allowRegex, allowExpressions, locale, messages: ruleWords }}
        unfinished={options.builder?.unfinished.length ?? 0}
        disabled={disabled}
      />
    </div>
  );
}) as SpecComponent<SavedFiltersProps, HTMLDivElement>;
