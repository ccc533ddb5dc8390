import { useRef, type RefObject } from 'react';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';

const CONTROLS =
  'select[data-cl-control], input:is([data-cl-control][type="text"], [data-part="list-input"])';

type Control = HTMLInputElement | HTMLSelectElement;

const textOf = (control: Control): string =>
  control instanceof HTMLSelectElement
    ? (control.selectedOptions[0]?.text ?? '')
    : control.value || control.placeholder;

function measure(chips: HTMLElement, pen: CanvasRenderingContext2D): void {
  // Every read comes before the first write, so that styles are worked out once.
  const widths = Array.from(chips.querySelectorAll<Control>(CONTROLS), (control) => {
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(control);
    pen.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    return [control, Math.ceil(pen.measureText(textOf(control)).width)] as const;
  });
  for (const [control, width] of widths) control.style.setProperty('--text-width', `${width}px`);
}

/**
 * Gives the style sheet the width of each control's text, in a browser that lacks `field-sizing`. There, a select is as
 * wide as its longest option, and a chip would have gaps between its words.
 */
export function useFittedControls(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  const fit = useRef<() => void>(undefined);
  useBeforePaint(() => {
    const chips = ref.current!;
    // The style sheet says where it is needed.
    const isNeeded = getComputedStyle(chips).getPropertyValue('--needs-widths');
    const pen = isNeeded && document.createElement('canvas').getContext('2d');
    if (!pen) return;
    const update = (fit.current = () => measure(chips, pen));
    // Editors also render on their own, as when their code or a label arrives.
    const observer = new MutationObserver(update);
    observer.observe(chips, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'placeholder'],
    });
    document.fonts.addEventListener('loadingdone', update);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', update);
    };
  }, []);
  // A select's value changes no attribute.
  useBeforePaint(() => fit.current?.());
  return ref;
}
