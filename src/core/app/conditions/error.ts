import { quote } from '../../base/text/quote.js';

/** A condition's text that cannot be read. The message says where, and how to mend it. */
export class ConditionError extends SyntaxError {
  override readonly name = 'ConditionError';
  /** The offset of the fault in the text, from 0. */
  readonly position: number;

  constructor(reason: string, text: string, position: number) {
    super(`${reason} (at position ${position} of ${quote(text)})`);
    this.position = position;
  }
}
