import {
  useMemo,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { lookupOf } from '../../../core/backends/describe/operators.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import { quote } from '../../../core/base/text/quote.js';
import { nodesOf } from '../../../core/filter/builder/group.js';
import { ruleCount } from '../../../core/filter/builder/limits.js';
import { rulesAt } from '../../../core/filter/builder/locate.js';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import { toJson } from '../../../core/spec/format/json.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import { useWidgets } from '../../inputs/widgets/use-widget.js';
import { FOCUSABLE } from '../../shared/controls/focusable.js';
import { useDefault, useLocale, useMessages } from '../../shared/defaults.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useFocusDelegate } from '../../shared/primitives/use-focus-delegate.js';
import { useFormReset } from '../../shared/primitives/use-form-reset.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { ZoneNote } from '../../shared/primitives/zone-note.js';
import { Builder, type BuilderContext, type Extras } from './context.js';
import { historyDirection } from './history-keys.js';
import { InvalidValue } from './invalid-value.js';
import { filterBuilderMessages, type FilterBuilderMessages } from './messages.js';
import { Locked, ReadOnly } from './read-only.js';
import {
  useFilterState,
  type FilterBuilderState,
  type UseFilterBuilderOptions,
  type ViewState,
} from './use-filter-state.js';
import { usePerform } from './use-perform.js';

/** What every view of a filter takes: a `schema` and a value of its own, or a shared `builder`. */
export interface FilterViewProps
  extends
    Partial<UseFilterBuilderOptions>,
    Omit<ComponentPropsWithoutRef<'fieldset'>, 'defaultValue' | 'onChange' | 'children'> {
  /** In place of `schema` and `value`: the state from `useFilterBuilder`, which several views can share. */
  builder?: FilterBuilderState;
  /** Submits the spec's JSON under this name with the form around it. */
  name?: string;
  /** Why the server refused the spec, such as an `HttpError`'s `specError`. It is shown on the rule at its `path`. */
  serverError?: SpecError;
  /** Turns every control off, and submits nothing. @default false */
  disabled?: boolean;
  /** Shows the rules as words, with no controls. The spec is still submitted. @default false */
  readOnly?: boolean;
  /** Editors to use in place of the built-in ones, by type or by field. They may be written inline. */
  widgets?: Widgets;
  /** For reading typed numbers, and naming months and weekdays. @default the provider's, or the page's language */
  locale?: string;
  /** The zone that datetimes are shown in. Give `compileSpec` and the server the same. @default the provider's, or 'UTC' */
  timeZone?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<FilterBuilderMessages>;
}

export const BUILDER_OPTIONS = [
  'schema',
  'value',
  'defaultValue',
  'onChange',
  'onUnfinishedChange',
  'strict',
  'resetKey',
  'allowRegex',
  'allowExpressions',
  'allowQuantifiers',
  'allowRelativeDates',
  'locked',
  'maxDepth',
  'maxRules',
  'validate',
] as const;

const UNUSED = { schema: {} };

const UNAPPLIED = '[data-part="rule"]:not([data-state="applied"])';

/** Where `focus()` on the root goes: to what needs mending, or else to the start. */
const FIRST_CONTROL = [
  ':is(input, select, textarea)[aria-invalid="true"]',
  `${UNAPPLIED} [data-part="value"] ${FOCUSABLE}`,
  `${UNAPPLIED} [data-part="field"]`,
  '[data-part="field"], [data-part="summary"], [data-home]',
  'button',
];

/** The text of a value that may be no JSON at all. Such text is refused by a server too, where `null` would select every row. */
function textOf(value: unknown): string {
  try {
    return toJson(value);
  } catch {
    return JSON.stringify({ invalid: quote(value) });
  }
}

const isZoned = (node: FilterNode): boolean =>
  node.kind === 'rule' &&
  (node.measure?.of ?? node.target)?.scalar.type === 'datetime' &&
  lookupOf(node.operator) !== 'isnull';

/** Where a view gets its extras. Only one that fetches them has `load`. */
interface ExtrasSource {
  extras: Extras | undefined;
  load?(): void;
  hasFailed?: boolean;
}

const hasExtras = (): void => {};

interface Frame {
  builder: ViewState;
  context: BuilderContext;
  /** Puts the root, its errors and its form value around a view. A value of the wrong shape hides the view. */
  wrap(view: ReactNode): ReactElement;
}

/** What the views of a filter share. Where the focused element goes away, focus moves to the last `[data-home]`. */
export function useFilterFrame(
  viewName: string,
  props: FilterViewProps,
  ref: ForwardedRef<HTMLFieldSetElement>,
  { extras, load: loadExtras = hasExtras, hasFailed }: ExtrasSource,
): Frame {
  const [options, { builder: shared, name, serverError, disabled = false, readOnly = false, ...display }] =
    splitProps(props, BUILDER_OPTIONS);
  // Ignoring one would drop the app's demand in silence.
  if (shared && (options.locked || options.maxDepth || options.maxRules || options.validate))
    throw new TypeError('With a builder, give locked, maxDepth, maxRules and validate to useFilterBuilder.');
  const [own, rootProps] = splitProps(display, ['widgets', 'locale', 'timeZone', 'messages']);
  const ownBuilder = useFilterState(
    shared ? UNUSED : (options as UseFilterBuilderOptions),
    extras !== undefined,
  );
  const builder = shared ?? ownBuilder;
  const { root, spec, error, refusal, actions, store, locked } = builder;
  const { maxDepth, maxRules } = builder.limits;
  const hasLocked = locked !== undefined;
  const isFull = maxRules < Infinity && ruleCount(root) >= maxRules;
  const messages = useMessages('filterBuilder', filterBuilderMessages, own.messages);
  const widgets = useWidgets(own.widgets);
  const locale = useLocale(own.locale);
  const timeZone = useDefault('timeZone', own.timeZone) ?? 'UTC';

  const needsExtras = !extras && options.strict;
  useBeforePaint(() => {
    if (needsExtras) loadExtras();
  }, [needsExtras, loadExtras]);

  const element = useRootRef(ref, '[data-home]');
  const [region, announce] = useAnnouncer();
  useFocusDelegate(element, FIRST_CONTROL);
  useFormReset(element, () => {
    if (shared) return;
    if (options.value === undefined) builder.reset();
    // As with React's own inputs, a controlled value is the app's to reset. Unfinished rules are not in it.
    else if (builder.unfinished.length) store.restart(options.value);
  });

  const perform = usePerform(store, element, announce);
  const refusedIds = serverError ? rulesAt(root, spec, serverError.path) : [];
  const refused = useStable(
    serverError && refusedIds.length ? { ids: refusedIds, message: messages.error(serverError) } : undefined,
  );
  const general = refusal ?? (refused ? undefined : serverError);
  const rootRef = useLatest(root);
  const context = useMemo(
    () => ({
      actions,
      messages,
      widgets,
      locale,
      timeZone,
      disabled,
      extras,
      loadExtras,
      hasLocked,
      maxDepth,
      isFull,
      refused,
      announce,
      perform,
      getRoot: () => rootRef.current,
    }),
    [
      actions,
      messages,
      widgets,
      locale,
      timeZone,
      disabled,
      extras,
      loadExtras,
      hasLocked,
      maxDepth,
      isFull,
      refused,
      announce,
      perform,
      rootRef,
    ],
  );

  function onKeyDown(event: KeyboardEvent<HTMLFieldSetElement>): void {
    rootProps.onKeyDown?.(event);
    // A text box has an undo of its own.
    const isTyping = (event.target as Element).matches(':read-write');
    const direction = isTyping || readOnly || event.defaultPrevented ? undefined : historyDirection(event);
    if (!direction || !(direction === 'undo' ? builder.canUndo : builder.canRedo)) return;
    event.preventDefault();
    perform(actions[direction], messages.done[direction]);
  }

  const hasTree = !error || root.children.length > 0;
  // Until `strict` has come, the builder shows edits that the app may have refused.
  const held = needsExtras && options.value !== undefined ? options.value : spec;
  function sent(): Spec {
    const fixed = error ?? attempt(() => resolveRelative(held, { timeZone }));
    return fixed instanceof SpecError ? held : fixed;
  }
  const wrap = (view: ReactNode): ReactElement => (
    <fieldset
      aria-label={messages.label}
      {...rootProps}
      ref={element}
      disabled={disabled}
      onKeyDown={onKeyDown}
      data-cl="filter-builder"
      data-part="root"
      data-view={viewName}
      data-readonly={readOnly ? '' : undefined}
      data-invalid={error ? '' : undefined}
    >
      <Builder.Provider value={context}>
        {locked && <Locked locked={locked} />}
        {error && (
          <InvalidValue error={error} json={hasTree ? undefined : textOf(spec)} readOnly={readOnly} />
        )}
        {hasTree && (readOnly ? <ReadOnly root={root} /> : view)}
      </Builder.Provider>
      {nodesOf(root).some(isZoned) && <ZoneNote timeZone={timeZone} messages={messages} />}
      {hasFailed && (
        <p role="alert" data-part="error">
          {messages.partsFailed}
        </p>
      )}
      {general && (
        <p role="alert" data-part="error">
          {messages.error(general)}
        </p>
      )}
      {name !== undefined && <input type="hidden" name={name} form={rootProps.form} value={textOf(sent())} />}
      {region}
      {extras && !shared && <extras.StrictBinding builder={builder} />}
    </fieldset>
  );
  return { builder, context, wrap };
}
