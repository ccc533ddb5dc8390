import {
  useEffect,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { flushSync } from 'react-dom';
import type { FieldPlan } from '../../../core/records/form/fields.js';
import type { FormRecord } from '../../../core/records/form/types.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import { findEditor, useWidgets } from '../../inputs/widgets/use-widget.js';
import { Button } from '../../shared/controls/button.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { focusedElement } from '../../shared/primitives/text-box.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { ZoneNote } from '../../shared/primitives/zone-note.js';
import { FieldRow, type FormClassNames } from './field-row.js';
import { focusEditor } from './focus-editor.js';
import type { UseAutoFormOptions } from './types.js';
import { useForm } from './use-auto-form.js';

export interface AutoFormProps<Row extends object = FormRecord>
  extends
    UseAutoFormOptions<Row>,
    Omit<ComponentPropsWithoutRef<'form'>, 'defaultValue' | 'onChange' | 'onSubmit' | 'resource'> {
  /** Editors to use in place of the built-in ones, by type or by field. They come before the provider's. */
  widgets?: Widgets;
  /** Classes for the parts, as a CSS framework wants them. */
  classNames?: FormClassNames;
  /** Turns off the editors and the button. @default false */
  disabled?: boolean;
  /** Shown after the button, such as a link to cancel. */
  children?: ReactNode;
  /** For a dialog, whose Cancel comes first. @internal */
  beforeButton?: ReactNode;
  /** @internal */
  buttonProps?: object;
}

// prettier-ignore
const HOOK_OPTIONS = [
  'schema', 'fields', 'record', 'idField', 'resource', 'onSubmit', 'onSaved', 'value', 'defaultValue', 'onChange',
  'locale', 'timeZone', 'messages',
] as const;

/** Some editors report only as they are left, such as one that holds half a date, and Enter does not leave them. */
function settleFocused(form: HTMLFormElement): void {
  const focused = (form.getRootNode() as Document | ShadowRoot).activeElement;
  if (!(focused instanceof HTMLInputElement) || !form.contains(focused)) return;
  flushSync(() => focused.blur());
  focused.focus();
}

/** The built-in box for a datetime names its zone. A value that is only shown, or an app's own editor, does not. */
function needsZone(
  { name, field, target }: FieldPlan,
  isReadOnly: boolean,
  widgets: readonly Widgets[],
): boolean {
  if (target.type !== 'datetime') return false;
  return (
    isReadOnly ||
    Boolean(findEditor(widgets, { path: name, field, type: 'datetime', choices: undefined }, false).widget)
  );
}

function Form<Row extends object = FormRecord>(
  props: AutoFormProps<Row>,
  ref: ForwardedRef<HTMLFormElement>,
): ReactElement {
  const [options, own] = splitProps(props, HOOK_OPTIONS);
  const {
    widgets: ownWidgets,
    classNames = {},
    disabled,
    children,
    beforeButton,
    buttonProps,
    onReset,
    ...rootProps
  } = own;
  const { state, plans, context, failures } = useForm(options);
  const { status, errors } = state;
  const { messages } = context;
  const widgets = useWidgets(ownWidgets);
  const root = useRootRef(ref, ':scope > [data-part="actions"] > [data-part="submit"]');
  const latest = useLatest(state);
  const [region, announce] = useAnnouncer();

  const firstError = state.fields.find((field) => field.errors.length)?.errors.join(' ');
  // A screen reader would otherwise still find the error there, once it has been mended.
  useEffect(() => (firstError ? () => announce('') : undefined), [firstError, announce]);
  useEffect(() => {
    if (!failures) return;
    const first = root.current!.querySelector<HTMLElement>(
      ':scope > [data-part="errors"], :scope > [data-invalid]',
    );
    const before = focusedElement();
    if (first?.dataset.part === 'errors') first.focus();
    else focusEditor(first?.querySelector('[data-part="editor"]'));
    // Focus that does not move says nothing.
    if (focusedElement() === before)
      announce(latest.current.fields.find((field) => field.errors.length)?.errors.join(' ') ?? '');
  }, [failures, root, latest, announce]);

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    // React also passes up the events of a form in a portal, such as an editor's dialog.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (disabled) return;
    settleFocused(event.currentTarget);
    void latest.current.submit();
  }

  return (
    <form
      noValidate
      {...rootProps}
      ref={root}
      data-cl="auto-form"
      data-part="root"
      data-status={status}
      onSubmit={submit}
      onReset={(event) => {
        onReset?.(event);
        if (event.target !== event.currentTarget || event.defaultPrevented) return;
        event.preventDefault();
        state.reset();
      }}
    >
      {errors.length > 0 && (
        <div role="alert" tabIndex={-1} data-part="errors" className={classNames.errors}>
          {errors.map((text, index) => (
            <div key={index}>
              <bdi>{text}</bdi>
            </div>
          ))}
        </div>
      )}
      {plans.map((plan, index) => (
        <FieldRow
          key={plan.name}
          state={state.fields[index]!}
          plan={plan}
          context={context}
          widgets={widgets}
          classNames={classNames}
          disabled={disabled}
        />
      ))}
      {plans.some((plan, index) => needsZone(plan, state.fields[index]!.readOnly, widgets)) && (
        <ZoneNote timeZone={context.timeZone} messages={messages} />
      )}
      <div data-part="actions" className={classNames.actions}>
        {beforeButton}
        <Button
          {...buttonProps}
          variant="solid"
          type="submit"
          part="submit"
          className={classNames.submit}
          disabled={disabled}
          // Not `disabled`, which would drop focus.
          aria-disabled={status === 'saving' || undefined}
          // A quick server has answered before the second click of a double click.
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          {options.record ? messages.save : messages.create}
        </Button>
        {children}
        <span aria-live="polite" data-part="status">
          {(status === 'saving' || status === 'saved') && <bdi>{messages[status]}</bdi>}
        </span>
      </div>
      {region}
    </form>
  );
}

/** A form that creates or edits one record of any schema, with FilterBuilder's editors. */
export const AutoForm = /* @__PURE__ */ withRef(Form);
