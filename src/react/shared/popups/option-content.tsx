import type { ReactElement, ReactNode } from 'react';
import { CHECK } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';
import { OWN, useOwnControls } from '../controls/own.js';

export interface OptionContentProps {
  icon?: ReactNode;
  label: ReactNode;
  /** A short note at the far end. Any children come after it. */
  hint?: string;
  isSelected: boolean;
  /** Set where any number can be picked, so that the app's checkbox may stand for the tick. */
  isOneOfMany?: boolean;
  children?: ReactNode;
}

// The option takes the click and says whether it is selected. React 18 has no `inert` prop.
const makeInert = (element: HTMLElement | null): void => element?.setAttribute('inert', '');
const ignore = (): void => {};

export function OptionContent(props: OptionContentProps): ReactElement {
  const { icon, label, hint, isSelected, isOneOfMany, children } = props;
  const { Checkbox } = useOwnControls();
  const hasBox = Checkbox && isOneOfMany;
  return (
    <>
      {hasBox && (
        <span ref={makeInert} data-part="option-check" aria-hidden>
          <Checkbox {...OWN} checked={isSelected} onChange={ignore} />
        </span>
      )}
      {icon}
      <span data-part="option-label">{label}</span>
      {hint && ' '}
      {hint && (
        <span data-part="option-hint" dir="auto">
          {hint}
        </span>
      )}
      {isSelected && !hasBox && (
        <span data-part="option-check" data-selected="" aria-hidden>
          <Icon kind="check" glyph={CHECK} />
        </span>
      )}
      {children}
    </>
  );
}
