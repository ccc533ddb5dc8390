'use client';

export {
  ChangeListProvider,
  ChangelistProvider,
  type ChangelistProviderProps,
} from '../app/provider/changelist-provider.js';
export type { LocaleMessages } from '../app/provider/locale-messages.js';
export type { Messages } from '../app/provider/messages.js';
export { useBrowserRouter } from '../shared/router/browser-location.js';
export type { Router, RouterLinkProps } from '../shared/router/types.js';
export type { FieldTypeMessages } from '../inputs/field-types/messages.js';
export type {
  ButtonSlotProps,
  CheckboxSlotProps,
  ChipSlotProps,
  Components,
  IconName,
  IconSlotProps,
  PickerSlotProps,
  SelectSlotProps,
} from '../shared/controls/types.js';
