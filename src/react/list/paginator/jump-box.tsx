import { useState, type ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { Input } from '../../shared/controls/input.js';
import type { DiggPaginatorMessages } from './digg-messages.js';

interface JumpBoxProps {
  /** Undefined where the last page is not known. */
  numPages: number | undefined;
  messages: DiggPaginatorMessages;
  format(number: number): string;
  onJump(page: number): void;
}

/** It is no `<form>`, since the paginator may be inside the app's. */
export function JumpBox({ numPages, messages, format, onJump }: JumpBoxProps): ReactElement {
  const [{ text, isWrong }, setState] = useState({ text: '', isWrong: false });

  function jump(): void {
    // A page is taken as plain digits, or just as the paginator writes it.
    const digits = [...text.normalize('NFKC')]
      .map((sign) => [...Array(10).keys()].find((n) => format(n) === sign) ?? sign)
      .join('');
    const page = Number(digits.replace(/\D/g, ''));
    const isRight =
      (/^\s*\d+\s*$/.test(digits) || format(page) === text.trim()) && page >= 1 && page <= (numPages ?? 1e15);
    setState({ text: isRight ? '' : text, isWrong: !isRight });
    if (isRight) onJump(page);
  }

  return (
    <span data-part="jump">
      <label>
        {messages.jump}{' '}
        <Input
          inputMode="numeric"
          enterKeyHint="go"
          autoComplete="off"
          aria-invalid={isWrong || undefined}
          value={text}
          onChange={(event) => setState({ text: event.target.value, isWrong: false })}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            jump();
          }}
        />
      </label>
      <Button part="go" variant="outline" onClick={jump}>
        {messages.go}
      </Button>
      {isWrong && <span role="alert">{messages.noSuchPage(numPages ? format(numPages) : undefined)}</span>}
    </span>
  );
}
