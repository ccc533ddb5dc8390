import { useEffect, useRef, type ReactElement } from 'react';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { useBuilder } from '../builder/context.js';
import type { FilterTextMessages } from './messages.js';
import type { FilterTextState } from './use-filter-text.js';

// Most text is invalid while it is being typed, so only a pause is spoken.
const PAUSE_MS = 700;

interface TextNoteProps {
  id: string;
  state: FilterTextState;
  words: FilterTextMessages;
  /** How many completions are on show. */
  count: number;
  /** Whether the fault is only a word that they would finish, and so not worth naming. */
  isHalfTyped: boolean;
}

/** Says whether the text is applied, and why not. */
export function TextNote({ id, state, words, count, isHalfTyped }: TextNoteProps): ReactElement {
  const { messages, refused } = useBuilder();
  const { error, isApplied, isProposed, isTyped, text } = state;
  const whyNot = isProposed ? messages.notAccepted : words.pressEnter;
  const lookalike = state.lookalikes?.at(-1);
  const caution = lookalike && words.readAsValue?.(lookalike.text, lookalike.asField);
  const [badge, reason] = isApplied
    ? [refused && messages.refused, refused?.message ?? caution ?? words.help]
    : [words.notApplied, isHalfTyped ? words.keepTyping : error ? messages.error(error) : whyNot];

  const [region, announce] = useAnnouncer();
  const hasSaidFault = useRef(false);
  const fault = (isTyped || refused) && badge ? `${badge}. ${reason}` : undefined;
  const listed = count ? words.suggestionCount(count) : undefined;
  useEffect(() => {
    const timer = setTimeout(() => {
      const applied = hasSaidFault.current && isTyped ? words.applied : undefined;
      const news = fault ? (listed ?? fault) : (caution ?? listed ?? applied);
      if (!listed) hasSaidFault.current = fault !== undefined;
      if (news) announce(news);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, listed, fault, caution, isTyped, words.applied, announce]);

  return (
    <>
      <span id={id} data-part="note">
        {badge && <span data-part="badge">{badge}</span>} <span dir="auto">{reason}</span>
      </span>
      {region}
    </>
  );
}
