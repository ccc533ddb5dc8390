import { useMemo, useRef, useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { readWrittenEntry } from '../../../core/filter/input/written-entry.js';
import { checkValue } from '../../../core/records/form/check.js';
import { planFields, type FieldPlan } from '../../../core/records/form/fields.js';
import { isSameValue, toWire } from '../../../core/records/form/payload.js';
import { placeErrors, type Refusal } from '../../../core/records/form/refusal.js';
import type { FormRecord, FormValue, FormValues } from '../../../core/records/form/types.js';
import { entriesIn, initialValue } from '../../../core/records/form/values.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useDefault, useLocale, useMessages } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useLatest, useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { autoFormMessages, type AutoFormMessages } from './messages.js';
import type { AutoFormField, AutoFormState, UseAutoFormOptions } from './types.js';
import { useSave } from './use-save.js';

export interface FormContext {
  locale: string;
  timeZone: string;
  messages: AutoFormMessages;
}

interface Attempt {
  status: AutoFormState['status'];
  /** The server's answer, and the edits that it is about. */
  refusal?: Refusal & { edits: FormValues };
}

const NO_EDITS: FormValues = {};
const IDLE: Attempt = { status: 'idle' };

/** `useAutoForm`, with what the component needs besides. `failures` counts the submits that failed. */
export function useForm<Row extends object>(
  options: UseAutoFormOptions<Row>,
): { state: AutoFormState; plans: readonly FieldPlan[]; context: FormContext; failures: number } {
  const { schema, fields: names, idField = 'id', defaultValue = NO_EDITS } = options;
  const locale = useLocale(options.locale);
  const timeZone = useDefault('timeZone', options.timeZone) ?? 'UTC';
  const messages = useMessages('autoForm', autoFormMessages, options.messages);
  const context = { locale, timeZone, messages };
  const [edits, setEdits] = useControlled(options.value, defaultValue, options.onChange);
  const [attempt, setAttempt] = useState(IDLE);
  const [failures, setFailures] = useState(0);

  // What was saved stands in for the record, until the app brings a newer one.
  const given = useStable(options.record as FormRecord | undefined);
  const [saved, setSaved] = useState<{ over: FormRecord; row: FormRecord }>();
  const record = saved && saved.over === given ? saved.row : given;
  const plans = useMemo(
    () => planFields(schema, { fields: names, record, idField }),
    [schema, names, record, idField],
  );
  const save = useSave(options, record?.[idField]);
  const subject = given && String(given[idField]);

  // Also set by `edit`, so that two edits before one render build on each other.
  const editsRef = useLatest(edits);
  function edit(next: FormValues): void {
    editsRef.current = next;
    setEdits(next);
  }
  const handleError = useErrorHandler();
  const latest = useLatest({ options, subject, given, reset });
  const isSaving = useRef(false);

  function reset(): void {
    if (!sameData(editsRef.current, defaultValue)) edit(defaultValue);
    setAttempt(isSaving.current ? { status: 'saving' } : IDLE);
  }

  // Edits of one record must never be saved to another.
  const edited = useRef(subject);
  useBeforePaint(() => {
    if (edited.current !== subject) latest.current.reset();
    edited.current = subject;
  }, [subject, latest]);

  const valueIn = (values: FormValues, plan: FieldPlan): FormValue =>
    !plan.readOnly && Object.hasOwn(values, plan.name) ? values[plan.name]! : initialValue(plan, context);
  const differs = (plan: FieldPlan, a: FormValues, b: FormValues): boolean =>
    !isSameValue(plan, valueIn(a, plan), valueIn(b, plan), timeZone);
  const isBlank = (plan: FieldPlan, values: FormValues): boolean => !entriesIn(valueIn(values, plan)).length;
  // A new record's blank field is left to the server's default, unless the form's own default was cleared.
  const isSent = (plan: FieldPlan, values: FormValues): boolean =>
    !plan.readOnly && (differs(plan, values, NO_EDITS) || (!record && !isBlank(plan, values)));
  const faultsOf = (plan: FieldPlan, values: FormValues): string[] =>
    isSent(plan, values) || isBlank(plan, values) ? checkValue(plan, valueIn(values, plan), context) : [];

  function fail(refusal?: Attempt['refusal']): false {
    setAttempt({ status: 'failed', refusal });
    setFailures((count) => count + 1);
    return false;
  }

  function succeed(sent: FormValues, data: FormRecord, row: Row | undefined): void {
    // Whatever was typed during the save is still to be saved.
    const later = Object.entries(editsRef.current).filter(([name, value]) => !sameData(sent[name], value));
    edit({ ...(!record && defaultValue), ...Object.fromEntries(later) });
    const over = latest.current.given;
    if (over) setSaved({ over, row: { ...record, ...withoutFiles(data), ...row } });
    setAttempt(later.length ? IDLE : { status: 'saved' });
  }

  async function submit(): Promise<boolean> {
    if (isSaving.current) return false;
    const sent = editsRef.current;
    if (plans.some((plan) => faultsOf(plan, sent).length)) return fail();
    const data = Object.fromEntries(
      plans
        .filter((plan) => isSent(plan, sent))
        .map((plan) => [plan.name, toWire(plan, valueIn(sent, plan), timeZone)]),
    );
    isSaving.current = true;
    setAttempt({ status: 'saving' });
    let row: Row | undefined;
    try {
      row = await save(data, plans);
    } catch (error) {
      const isShown = latest.current.subject === subject;
      fail({ ...placeErrors(error, schema, isShown ? plans : [], messages), edits: sent });
      handleError(error);
      return false;
    } finally {
      isSaving.current = false;
    }
    if (latest.current.subject === subject) succeed(sent, data, row);
    else setAttempt(IDLE);
    latest.current.options.onSaved?.(row);
    return true;
  }

  const { status, refusal } = attempt;
  const fields = plans.map((plan): AutoFormField => {
    const { name, label, field, required, readOnly, target } = plan;
    function setValue(value: FormValue): void {
      edit({ ...editsRef.current, [name]: value });
      setAttempt((old) => (old.status === 'saved' ? IDLE : old));
    }
    const refused = refusal && !differs(plan, edits, refusal.edits) ? refusal.byField.get(name) : undefined;
    return {
      name,
      label,
      field,
      required,
      readOnly,
      setValue,
      value: valueIn(edits, plan),
      setText: (text) =>
        setValue(readWrittenEntry(text, { ...context, field: target.field, type: target.type }) ?? null),
      errors: refused ?? (status === 'failed' ? faultsOf(plan, edits) : []),
    };
  });
  const isDirty = plans.some((plan) => differs(plan, edits, NO_EDITS));
  const state = { fields, errors: refusal?.general ?? [], status, isDirty, submit, reset };
  return { state, plans, context, failures };
}

const withoutFiles = (data: FormRecord): FormRecord =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => !(value instanceof Blob)));

/** AutoForm's values, checks, errors and saving, for your own markup. */
export function useAutoForm<Row extends object = FormRecord>(
  options: UseAutoFormOptions<Row>,
): AutoFormState {
  return useForm(options).state;
}
