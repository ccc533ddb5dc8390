import type {
  AriaAttributes,
  ComponentPropsWithoutRef,
  ComponentPropsWithRef,
  ComponentType,
  ElementType,
  ReactNode,
} from 'react';

export interface ButtonSlotProps extends ComponentPropsWithoutRef<'button'> {
  /**
   * `solid` is the main action or what is switched on, `outline` an action that stands alone, and `ghost` any other.
   * `icon` holds only an icon, `select` opens a popup, and `plain` looks like the text that it stands in.
   */
  variant: 'solid' | 'outline' | 'ghost' | 'icon' | 'select' | 'plain';
  /** Set, with `href`, where it is a link. Render this in place of `<button>`: it goes through the router. */
  as?: ElementType;
  href?: string;
}

export interface SelectSlotProps extends AriaAttributes {
  id?: string;
  /** Always `''`, which keeps a form's reset from changing it. */
  form?: string;
  disabled?: boolean;
  options: readonly { value: string; label: string }[];
  /** The chosen option's value, or `''` while `placeholder` shows. */
  value: string;
  placeholder?: string;
  onChange(value: string): void;
}

export interface CheckboxSlotProps extends AriaAttributes {
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export interface ChipSlotProps {
  label: string;
  /** Set for a value that could not be read. */
  invalid: boolean;
  /** For the button that removes it: its name, `onClick` and `disabled`. */
  removeProps: ComponentPropsWithoutRef<'button'>;
}

export interface PickerSlotOption {
  value: string;
  /** The option's whole content: its label, any hint or count, and its tick. */
  content: ReactNode;
  /** Its label alone. */
  label: string;
  selected: boolean;
}

/** The search box and list inside a picker's popup. */
export interface PickerSlotProps {
  /** Names the list. */
  label: string;
  /** Those that match `query`. Do not filter or sort them. */
  options: readonly PickerSlotOption[];
  multiple: boolean;
  query: string;
  onQueryChange(query: string): void;
  onPick(value: string): void;
  /** For the search box. */
  inputProps: Pick<ComponentPropsWithRef<'input'>, 'ref' | 'autoFocus' | 'placeholder' | 'aria-label'>;
}

// prettier-ignore
export type IconName =
  | 'add' | 'back' | 'bookmark' | 'check' | 'close' | 'copy' | 'first' | 'forward' | 'grip' | 'group' | 'last' | 'more'
  | 'columns' | 'lock' | 'redo' | 'search' | 'sliders' | 'undo' | 'up' | 'down' | 'warning';

export interface IconSlotProps {
  /** A later release may add names, so fall back on `children`. */
  name: IconName;
  /** The built-in drawing. */
  children: ReactNode;
}

/**
 * The app's own controls, to use in place of the built-in ones. Each must pass the props that it does not
 * use, `ref` and `data-*` among them, to the element that takes the focus.
 */
export interface Components {
  Button?: ComponentType<ButtonSlotProps>;
  Input?: ComponentType<ComponentPropsWithRef<'input'>>;
  Textarea?: ComponentType<ComponentPropsWithoutRef<'textarea'>>;
  Select?: ComponentType<SelectSlotProps>;
  Checkbox?: ComponentType<CheckboxSlotProps>;
  Chip?: ComponentType<ChipSlotProps>;
  Picker?: ComponentType<PickerSlotProps>;
  /** The box of every popup. It is placed, opened and closed for you. */
  Popover?: ComponentType<ComponentPropsWithRef<'div'>>;
  Icon?: ComponentType<IconSlotProps>;
  Table?: ComponentType<ComponentPropsWithoutRef<'table'>>;
  TableHead?: ComponentType<ComponentPropsWithoutRef<'thead'>>;
  TableBody?: ComponentType<ComponentPropsWithRef<'tbody'>>;
  TableRow?: ComponentType<ComponentPropsWithoutRef<'tr'>>;
  TableHeaderCell?: ComponentType<Omit<ComponentPropsWithoutRef<'th'>, 'align'>>;
  TableCell?: ComponentType<Omit<ComponentPropsWithoutRef<'td'>, 'align'>>;
}
