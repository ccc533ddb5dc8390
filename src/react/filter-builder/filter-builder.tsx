import { forwardRef, useCallback, useMemo, type ComponentPropsWithoutRef } from 'react';
import { flushSync } from 'react-dom';
import { rulesAt } from '../../core/builder/locate.js';
import type { SpecError } from '../../core/spec/error.js';
import { toJson } from '../../core/spec/json.js';
import type { Overrides } from '../../core/text/messages.js';
import { quote } from '../../core/text/quote.js';
import { useAnnouncer } from '../primitives/announcer.js';
import { Button } from '../primitives/controls.js';
import { useFocusFallback } from '../primitives/use-focus-fallback.js';
import { useFormReset } from '../primitives/use-form-reset.js';
import { useRootRef } from '../primitives/use-root-ref.js';
import { useStable } from '../primitives/use-stable.js';
import { useDefault, useLocale, useMessages } from '../provider/defaults.js';
import type { Widgets } from '../widgets/types.js';
import { useWidgets } from '../widgets/use-widget.js';
import { Builder, type BuilderContext } from './context.js';
import { Group } from './group.js';
import { InvalidValue } from './invalid-value.js';
import { filterBuilderMessages, type FilterBuilderMessages } from './messages.js';
import { useFilterBuilder, type UseFilterBuilderOptions } from './use-filter-builder.js';

export interface FilterBuilderProps
  extends
    UseFilterBuilderOptions,
    Omit<ComponentPropsWithoutRef<'fieldset'>, 'defaultValue' | 'onChange' | 'children'> {
  /** Submits the spec's JSON under this name with the form around it. */
  name?: string;
  /** Why the server refused the spec, such as an `HttpError`'s `specError`. It is shown on the rule at its `path`. */
  serverError?: SpecError;
  /** Turns every control off, and submits nothing. @default false */
  disabled?: boolean;
  /** Offers "at least one", "every one" and "none" on to-many relations, which a classic server cannot read. @default true */
  allowQuantifiers?: boolean;
  /** Editors to use in place of the built-in ones, by type or by field. They may be written inline. */
  widgets?: Widgets;
  /** For reading typed numbers, and naming months and weekdays. @default the provider's, or the page's language */
  locale?: string;
  /** The zone that datetimes are shown in. Give `compileSpec` and the server the same. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** Replacements for any visible or spoken string. */
  messages?: Overrides<FilterBuilderMessages>;
}

/** The text of a value that may be no JSON at all. Such text is refused by a server too, where `null` would select every row. */
function textOf(value: unknown): string {
  try {
    return toJson(value);
  } catch {
    return JSON.stringify({ invalid: quote(value) });
  }
}

/** Builds a filter out of rules and nested groups, and emits it as a JSON spec. */
export const FilterBuilder = forwardRef<HTMLFieldSetElement, FilterBuilderProps>(
  function FilterBuilder(props, ref) {
    const { schema, value, defaultValue, onChange, onUnfinishedChange, allowRegex, ...display } = props;
    const {
      name,
      serverError,
      disabled = false,
      allowQuantifiers = true,
      widgets: ownWidgets,
      locale: ownLocale,
      timeZone: ownTimeZone,
      messages: ownMessages,
      ...rootProps
    } = display;
    const { root, spec, error, refusal, actions, reset } = useFilterBuilder({
      schema,
      value,
      defaultValue,
      onChange,
      onUnfinishedChange,
      allowRegex,
    });
    const messages = useMessages('filterBuilder', filterBuilderMessages, ownMessages);
    const widgets = useWidgets(ownWidgets);
    const locale = useLocale(ownLocale);
    const timeZone = useDefault('timeZone', ownTimeZone) ?? 'UTC';

    const element = useRootRef(ref);
    const [region, announce] = useAnnouncer();
    // As with React's own inputs, a controlled value is the app's to reset.
    useFormReset(element, () => value === undefined && reset());
    useFocusFallback(element, '[data-part="add-rule"], [data-part="start-over"]');

    const perform = useCallback<BuilderContext['perform']>(
      (edit, announcement) => {
        const id = flushSync(edit);
        const node = id ? element.current?.querySelector(`[data-node="${id}"]`) : undefined;
        node?.querySelector<HTMLElement>('[data-part="field"], [data-part="add-rule"]')?.focus();
        announce(announcement);
      },
      [element, announce],
    );
    const refusedIds = serverError ? rulesAt(root, spec, serverError.path) : [];
    const refused = useStable(
      serverError && refusedIds.length
        ? { ids: refusedIds, message: messages.error(serverError) }
        : undefined,
    );
    const general = refusal ?? (refused ? undefined : serverError);
    const context = useMemo(
      () => ({ actions, messages, widgets, locale, timeZone, disabled, allowQuantifiers, refused, perform }),
      [actions, messages, widgets, locale, timeZone, disabled, allowQuantifiers, refused, perform],
    );

    const clear = (
      <Button part="clear" onClick={() => perform(actions.clear, messages.cleared)}>
        {messages.clear}
      </Button>
    );
    return (
      <fieldset
        aria-label={messages.label}
        {...rootProps}
        ref={element}
        disabled={disabled}
        data-cl="filter-builder"
        data-part="root"
        data-invalid={error ? '' : undefined}
      >
        <Builder.Provider value={context}>
          {error ? <InvalidValue error={error} json={textOf(spec)} /> : <Group group={root} tools={clear} />}
        </Builder.Provider>
        {general && (
          <p role="alert" data-part="error">
            {messages.error(general)}
          </p>
        )}
        {name !== undefined && <input type="hidden" name={name} form={rootProps.form} value={textOf(spec)} />}
        {region}
      </fieldset>
    );
  },
);
