import {
  forwardRef,
  useContext,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { trailTo } from '../../../core/list/outline/expansion.js';
import type { Section } from '../../../core/list/outline/types.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { Around } from './frame.js';
import { numberOf } from './section.js';
import { settleOn } from './settle.js';

export interface OutlineContentsProps extends Omit<ComponentPropsWithoutRef<'nav'>, 'children'> {
  /** The deepest level that is listed. @default every level */
  depth?: number;
}

/** A linked table of contents, for the `contents` prop of an Outliner or a VirtualOutliner. */
export const OutlineContents = /* @__PURE__ */ forwardRef<HTMLElement, OutlineContentsProps>(
  function OutlineContents({ depth = Infinity, ...rootProps }, ref) {
    const around = useContext(Around);
    if (!around)
      throw new Error('OutlineContents has no sections to list. Pass it to an Outliner as `contents`.');
    const { state, numbered, onJump } = around;
    const root = useRootRef(ref);

    // The target of a link may be in a closed section, so the jump waits until it has been rendered.
    const [jump, setJump] = useState<{ id: string }>();
    const done = useRef(jump);
    useBeforePaint(() => {
      if (!jump || jump === done.current) return;
      const element = (root.current!.getRootNode() as Document | ShadowRoot).getElementById(jump.id);
      if (!element) return;
      done.current = jump;
      const heading = element.querySelector<HTMLElement>('[data-part="heading"]') ?? element;
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
      settleOn(element, 'start');
    });

    function follow(event: MouseEvent, section: Section<unknown>): void {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      // The fragment may belong to the app's router.
      event.preventDefault();
      state.setOpen(trailTo(state.sections, section.outlineLevel), true);
      onJump?.(section);
      setJump({ id: state.idOf(section) });
    }

    const list = (sections: readonly Section<unknown>[]): ReactElement => (
      <ol>
        {sections.map((section) => (
          <li key={section.keyPath}>
            <a href={`#${state.idOf(section)}`} onClick={(event) => follow(event, section)}>
              {numbered && <span data-part="number">{numberOf(section)}</span>}
              {numbered && ' '}
              <bdi>{state.headingOf(section)}</bdi>
            </a>
            {section.sections[0] && section.depth < depth && list(section.sections)}
          </li>
        ))}
      </ol>
    );
    return (
      <nav
        aria-label={state.messages.contents}
        {...rootProps}
        ref={root}
        data-cl="outline-contents"
        data-part="root"
      >
        {list(state.sections)}
      </nav>
    );
  },
);
