import { Combobox } from '@base-ui/react/combobox';
import { forwardRef, type CSSProperties, type ReactNode } from 'react';
import { CHECK } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';

// What a list needs to be usable with no stylesheet: it scrolls, and shows where the keyboard is.
const SCROLLS: CSSProperties = { maxHeight: 'calc(var(--available-height) - 2rem)', overflowY: 'auto' };
const OUTLINED: CSSProperties = {
  outline: '2px solid var(--plain-outline, currentColor)',
  outlineOffset: -2,
};

/** The list in every popup. It goes inside a `Combobox.Root`. */
export const Options = forwardRef<HTMLDivElement, Combobox.List.Props>(function Options(props, ref) {
  return <Combobox.List ref={ref} data-part="options" style={SCROLLS} {...props} />;
});

interface OptionProps extends Combobox.Item.Props {
  icon?: ReactNode;
  label: ReactNode;
  /** A short note at the far end. Any children come after it. */
  hint?: string;
  /** For a text box that moves the highlight itself. */
  isActive?: boolean;
  style?: CSSProperties;
}

export const Option = forwardRef<HTMLDivElement, OptionProps>(function Option(props, ref) {
  const { icon, label, hint, isActive, style, children, ...item } = props;
  return (
    <Combobox.Item
      ref={ref}
      data-part="option"
      style={({ highlighted }) => (highlighted || isActive ? { ...style, ...OUTLINED } : style)}
      {...(isActive && { 'aria-selected': true, 'data-highlighted': '' })}
      {...item}
    >
      {icon}
      <span data-part="option-label">{label}</span>
      {hint && ' '}
      {hint && (
        <span data-part="option-hint" dir="auto">
          {hint}
        </span>
      )}
      <Combobox.ItemIndicator data-part="option-check">
        <Icon kind="check" glyph={CHECK} />
      </Combobox.ItemIndicator>
      {children}
    </Combobox.Item>
  );
});
