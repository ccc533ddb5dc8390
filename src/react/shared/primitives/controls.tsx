import { useState, type ComponentPropsWithoutRef, type ReactElement } from 'react';

/** The outline of an icon on a 16 × 16 grid. */
export function Icon({ path, name }: { path: string; name?: string }): ReactElement {
  return (
    <svg
      data-cl-icon={name ?? ''}
      aria-hidden
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path} />
    </svg>
  );
}

export const PLUS = 'M8 3.5v9M3.5 8h9';
export const CROSS = 'M4.5 4.5l7 7M11.5 4.5l-7 7';
export const CHECK = 'M3.5 8.5l3 3 6-7';
export const FORWARD = 'M6.5 4l4 4-4 4';
export const BACK = 'M9.5 4l-4 4 4 4';

interface ButtonProps extends ComponentPropsWithoutRef<'button'> {
  part: string;
  icon?: string;
  /** The name of a button that shows only its icon. */
  label?: string;
}

/** It never submits a form. */
export function Button({ part, icon, label, children, ...props }: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      data-cl-control={children ? 'button' : 'icon-button'}
      data-part={part}
      aria-label={label}
      title={label}
      {...props}
    >
      {icon && <Icon path={icon} />}
      {children}
    </button>
  );
}

interface SelectProps<Option> extends Omit<
  ComponentPropsWithoutRef<'select'>,
  'value' | 'onChange' | 'onSelect'
> {
  part: string;
  options: readonly Option[];
  /** The chosen option's index. With -1, `placeholder` shows. */
  index: number;
  placeholder?: string;
  labelOf(option: Option): string;
  onSelect(option: Option): void;
  /** Renders the other options only once it is reached, which saves much where there are hundreds of selects. */
  isDeferred?: boolean;
}

/** The browser's own select, over options of any type. It belongs to no form, whose reset would change it unseen. */
export function Select<Option>({
  part,
  options,
  index,
  placeholder,
  labelOf,
  onSelect,
  isDeferred,
  ...props
}: SelectProps<Option>): ReactElement {
  const [isReached, setReached] = useState(false);
  const reach = isDeferred && !isReached ? () => setReached(true) : undefined;
  return (
    <select
      form=""
      data-cl-control="select"
      data-part={part}
      data-empty={index < 0 ? '' : undefined}
      value={index}
      onFocus={reach}
      onPointerDown={reach}
      onChange={(event) => onSelect(options[Number(event.target.value)]!)}
      {...props}
    >
      {index < 0 && (
        <option value={-1} disabled>
          {placeholder}
        </option>
      )}
      {options.map(
        (option, i) =>
          (!reach || i === index) && (
            <option key={i} value={i}>
              {labelOf(option)}
            </option>
          ),
      )}
    </select>
  );
}
