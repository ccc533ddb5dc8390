import { Combobox } from '@base-ui/react/combobox';
import { forwardRef, type CSSProperties } from 'react';
import { OptionContent, type OptionContentProps } from './option-content.js';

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

interface OptionRowProps extends Combobox.Item.Props {
  /** For a text box that moves the highlight itself. */
  isActive?: boolean;
  style?: CSSProperties;
}

export const OptionRow = forwardRef<HTMLDivElement, OptionRowProps>(function OptionRow(props, ref) {
  const { isActive, style, ...item } = props;
  return (
    <Combobox.Item
      ref={ref}
      data-part="option"
      style={({ highlighted }) => (highlighted || isActive ? { ...style, ...OUTLINED } : style)}
      {...(isActive && { 'aria-selected': true, 'data-highlighted': '' })}
      {...item}
    />
  );
});

interface OptionProps
  extends
    Omit<OptionRowProps, 'children' | 'render'>,
    Omit<OptionContentProps, 'isSelected' | 'isOneOfMany'> {
  /** For a text box that points to the option itself. */
  id?: string;
}

export const Option = forwardRef<HTMLDivElement, OptionProps>(function Option(props, ref) {
  const { id, icon, label, hint, children, ...row } = props;
  return (
    <OptionRow
      {...row}
      ref={ref}
      render={(attributes, { selected }) => (
        <div {...attributes} id={id ?? attributes.id}>
          <OptionContent icon={icon} label={label} hint={hint} isSelected={selected}>
            {children}
          </OptionContent>
        </div>
      )}
    />
  );
});
