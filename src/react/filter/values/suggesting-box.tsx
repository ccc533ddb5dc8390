import { createContext, forwardRef, useContext, useId, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import type { ValueBoxProps } from '../../inputs/widgets/value-box.js';
import { Input } from '../../shared/controls/input.js';
import { claimEscape, isInputMethodKey } from '../../shared/popups/keys.js';
import { useKeepEscape } from '../../shared/popups/use-keep-escape.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { prefetch, useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { useBuilder } from '../builder/context.js';
import { useRuleValues } from './use-rule-values.js';

/** The rule that the editor inside is for. */
export const EditedRule = /* @__PURE__ */ createContext<FilterRule | undefined>(undefined);

const importList = (): Promise<typeof import('./value-list.js')> => import('./value-list.js');

/**
 * A rule's text box, with the data's values under it. It is the same element with or without them, and none is
 * highlighted until an arrow key is pressed, so typed text is always taken as it is.
 */
export const SuggestingBox = /* @__PURE__ */ forwardRef<HTMLInputElement, ValueBoxProps>(
  function SuggestingBox({ onPick, ...props }, ref) {
    const { messages } = useBuilder();
    const id = useId();
    const { module, load } = useLazyModule(importList);
    // The highlight is on a value and not on a place, since an answer may come late.
    const [opened, setOpened] = useState<{ input: HTMLInputElement; highlighted?: string }>();
    const found = useRuleValues(useContext(EditedRule)!, props.value, opened !== undefined);
    const values = module ? found.values : [];
    const isListed = opened !== undefined && values.length > 0;
    const active = values.findIndex(({ value }) => value === opened?.highlighted);
    useKeepEscape(isListed ? opened.input : undefined);

    const close = (): void => setOpened(undefined);
    function open(input: HTMLInputElement): void {
      if (!found.canSuggest) return;
      load();
      setOpened({ input });
    }

    function pick(value: string): void {
      close();
      onPick(value);
    }

    /** Whether the key was the list's. */
    function handleKey(event: KeyboardEvent<HTMLInputElement>): boolean {
      const { key, currentTarget: input } = event;
      const highlight = (index: number): void =>
        setOpened({ input, highlighted: values.at(index % values.length)!.value });
      if (key === 'ArrowDown' && !isListed && found.canSuggest) open(input);
      else if (!isListed) return false;
      else if (key === 'ArrowDown') highlight(active + 1);
      else if (key === 'ArrowUp') highlight(Math.max(active, 0) - 1);
      else if (key === 'Enter' && active >= 0) pick(values[active]!.value);
      else if (key === 'Escape') {
        claimEscape(event);
        close();
      } else return false;
      return true;
    }

    return (
      <>
        <Input
          {...props}
          ref={ref}
          aria-autocomplete={found.canSuggest ? 'list' : undefined}
          aria-haspopup={found.canSuggest ? 'listbox' : undefined}
          aria-controls={isListed ? id : undefined}
          aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
          onChange={(event) => {
            props.onChange?.(event);
            open(event.currentTarget);
          }}
          onClick={(event) => open(event.currentTarget)}
          onFocus={() => {
            if (found.canSuggest) prefetch(importList);
          }}
          onKeyDown={(event) => {
            if (isInputMethodKey(event)) return props.onKeyDown?.(event);
            if (handleKey(event)) return event.preventDefault();
            if (['Enter', 'Escape'].includes(event.key)) close();
            // Gone at once, or Tab would stop on it.
            if (event.key === 'Tab') flushSync(close);
            props.onKeyDown?.(event);
          }}
          onBlur={(event) => {
            close();
            props.onBlur?.(event);
          }}
        />
        {isListed && module && (
          <module.ValueList
            id={id}
            label={props['aria-label']}
            input={opened.input}
            values={values}
            isStale={found.isStale}
            active={active}
            onPick={pick}
          />
        )}
        {opened && (
          <span role="status" style={visuallyHidden}>
            {isListed && messages.matches(values.length)}
          </span>
        )}
      </>
    );
  },
);
