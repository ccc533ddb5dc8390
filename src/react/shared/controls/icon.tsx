import type { ReactElement } from 'react';
import type { Glyph } from './glyphs.js';
import { OWN, useOwnControls } from './own.js';

interface IconProps {
  glyph: Glyph;
  /** For the style sheet: a `directional` icon is mirrored in a right-to-left page, and a `check` is coloured. */
  kind?: 'directional' | 'check';
}

export function Icon({ glyph, kind }: IconProps): ReactElement {
  const { Icon: Own } = useOwnControls();
  const drawing = (
    <svg
      data-cl-icon={Own ? undefined : (kind ?? '')}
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
      <path d={glyph.path} />
    </svg>
  );
  if (!Own) return drawing;
  return (
    <span {...OWN} data-cl-icon={kind ?? ''} aria-hidden>
      <Own name={glyph.name}>{drawing}</Own>
    </span>
  );
}
