import type { CheckMessages } from '../../../core/records/form/check.js';
import type { RefusalMessages } from '../../../core/records/form/refusal.js';
import { HttpError, NetworkError } from '../../../core/server/http/errors.js';
import { widgetMessages, type WidgetMessages } from '../../inputs/widgets/messages.js';
import { zoneMessages, withShared, type ZoneMessages } from '../../shared/messages.js';

export interface AutoFormMessages extends WidgetMessages, CheckMessages, RefusalMessages, ZoneMessages {
  /** The button of a form with no record. */
  create: string;
  save: string;
  saving: string;
  saved: string;
  /** Spoken for the mark on a required field. */
  requiredMark: string;
  clear(label: string): string;
  /** Stands for a read-only field that is empty. */
  noValue: string;
}

const reasonFor = (error: unknown): string =>
  error instanceof NetworkError
    ? 'The server could not be reached.'
    : error instanceof HttpError
      ? `The server answered with status ${error.status}.`
      : error instanceof Error
        ? error.message
        : '';

export type OwnAutoFormMessages = Omit<AutoFormMessages, keyof (WidgetMessages & ZoneMessages) | 'saving'> & {
  valuePlaceholder: string;
  unreadable: Pick<WidgetMessages['unreadable'], 'text'>;
};

export const ownAutoFormMessages: OwnAutoFormMessages = {
  valuePlaceholder: '',
  create: 'Add',
  save: 'Save',
  saved: 'Saved.',
  requiredMark: 'Required',
  clear: (label) => `Clear ${label}`,
  noValue: '–',
  unreadable: {
    text: () => 'The text holds a character that cannot be saved.',
  },
  required: 'This field is required.',
  invalid: (text) => `“${text}” is not a value that this field can hold.`,
  notJson: 'This is not valid JSON.',
  tooShort: (least, length) => `Write at least ${least} characters. This has ${length}.`,
  tooLong: (most, length) => `Write at most ${most} characters. This has ${length}.`,
  tooFew: (least) => `Give at least ${least}.`,
  tooMany: (most) => `Give at most ${most}.`,
  tooSmall: (least) => `The least allowed is ${least}.`,
  tooLarge: (most) => `The most allowed is ${most}.`,
  failed: (error) => `Saving failed, and what you typed is still here. ${reasonFor(error)}`.trim(),
  about: (label, message) => `${label}: ${message}`,
};

export const autoFormMessages: AutoFormMessages = /* @__PURE__ */ withShared(
  { ...widgetMessages, ...zoneMessages },
  ownAutoFormMessages,
);
