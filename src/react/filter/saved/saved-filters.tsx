import { forwardRef, useState, type ComponentPropsWithoutRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { Button } from '../../shared/controls/button.js';
import { BOOKMARK } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { prefetch, useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import type { SpecComponent } from '../builder/expression-props.js';
import { useRuleWords } from '../use-rule-words.js';
import { savedFiltersMessages, type SavedFiltersMessages } from './messages.js';
import { useSavedFilters, type UseSavedFiltersOptions } from './use-saved-filters.js';

export interface SavedFiltersProps
  extends
    UseSavedFiltersOptions,
    Omit<ComponentPropsWithoutRef<'div'>, 'defaultValue' | 'onChange' | 'children'> {
  /** Turns the button off. @default false */
  disabled?: boolean;
  /** Replacements for any visible or spoken string. */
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

const importPopup = (): Promise<typeof import('./saved-popup.js')> => import('./saved-popup.js');

/** A button that opens the user's named filters, to save, apply, combine, rename and delete them. */
export const SavedFilters = forwardRef<HTMLDivElement, SavedFiltersProps>(function SavedFilters(props, ref) {
  const [options, { disabled = false, messages: own, ...rootProps }] = splitProps(props, OPTIONS);
  const saved = useSavedFilters(options);
  const messages = useMessages('savedFilters', savedFiltersMessages, own);
  const ruleWords = useRuleWords(messages.describe);
  const locale = useLocale(options.locale);
  const root = useRootRef(ref);
  const [region, announce] = useAnnouncer();
  const [anchor, setAnchor] = useState<HTMLButtonElement>();
  const [lateProblem, setLateProblem] = useState<string>();
  const { module: popup, hasFailed, load } = useLazyModule(importPopup);
  if (disabled && anchor) setAnchor(undefined);
  const active = saved.filters.find((filter) => filter.isActive);
  const { schema, allowRegex, allowExpressions } = options.builder ?? options;

  function toggle(button: HTMLButtonElement): void {
    if (anchor && !hasFailed) return setAnchor(undefined);
    load();
    setLateProblem(undefined);
    void saved.refresh();
    setAnchor(button);
  }

  return (
    <div {...rootProps} ref={root} data-cl="saved-filters" data-part="root">
      <Button
        variant="select"
        part="trigger"
        data-active={active ? '' : undefined}
        disabled={disabled}
        aria-haspopup="dialog"
        aria-expanded={Boolean(anchor && popup)}
        aria-label={active && messages.activeLabel(active.name)}
        onPointerEnter={() => prefetch(importPopup)}
        onFocus={() => prefetch(importPopup)}
        onClick={(event) => toggle(event.currentTarget)}
      >
        <Icon glyph={BOOKMARK} />
        <bdi>{active?.name ?? messages.label}</bdi>
      </Button>
      {anchor && popup && (
        <popup.SavedPopup
          anchor={anchor}
          saved={saved}
          messages={messages}
          describing={{ schema: schema!, allowRegex, allowExpressions, locale, messages: ruleWords }}
          unfinished={options.builder?.unfinished.length ?? 0}
          announce={announce}
          onLateProblem={setLateProblem}
          onClose={() => setAnchor(undefined)}
        />
      )}
      {(hasFailed || lateProblem) && (
        <span role="alert" data-part="problem">
          {lateProblem ?? messages.popupFailed}
        </span>
      )}
      {region}
    </div>
  );
}) as SpecComponent<SavedFiltersProps, HTMLDivElement>;
