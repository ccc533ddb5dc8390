'use client';

export { AutoForm, type AutoFormProps } from '../records/auto-form/auto-form.js';
export { useAutoForm } from '../records/auto-form/use-auto-form.js';
export type { AutoFormMessages } from '../records/auto-form/messages.js';
export type { AutoFormField, AutoFormState, UseAutoFormOptions } from '../records/auto-form/types.js';
