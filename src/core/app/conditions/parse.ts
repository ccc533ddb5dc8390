import { quote } from '../../base/text/quote.js';
import { ConditionError } from './error.js';
import { isPath, type Condition, type Operand } from './types.js';

const DEEPEST = 64;
const KEYWORDS = ['and', 'or', 'not', 'eq', 'None', 'True', 'False'];

interface Token {
  /** As it was written. The end of the text is an empty token. */
  source: string;
  position: number;
  /** What a quoted string holds. */
  string?: string;
}

function tokenize(text: string): Token[] {
  const found = text.matchAll(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|[^\s()"']+|\S/gs);
  return Array.from(found, ({ 0: source, 1: double, 2: single, index: position }) => {
    if (source === '"' || source === "'")
      throw new ConditionError('This quote is never closed.', text, position);
    return { source, position, string: (double ?? single)?.replace(/\\(["'\\])/g, '$1') };
  });
}

/** Reads the prefix form, such as `or "forum.moderate" post.forum (eq post.author user)`. */
export function parseCondition(text: string): Condition {
  const tokens = tokenize(text).reverse();
  const peek = (): Token => tokens.at(-1) ?? { source: '', position: text.length };
  const take = (): Token => tokens.pop() ?? peek();

  function refuse(wanted: string, { source, position, string }: Token): never {
    const found = string !== undefined ? source : source ? quote(source) : 'the end';
    const isInfix = ['and', 'or', '==', '&&', '||'].includes(source);
    const hint = isInfix ? ' An operator comes first: "and a b", "or a b", "eq a b".' : '';
    throw new ConditionError(`Expected ${wanted}, but found ${found}.${hint}`, text, position);
  }

  const path = (token: Token, wanted: string): string =>
    isPath(token.source) && !KEYWORDS.includes(token.source) ? token.source : refuse(wanted, token);

  function operand(): Operand {
    const token = take();
    const { source, string } = token;
    if (string !== undefined) return { value: string };
    if (source === 'True' || source === 'False') return { value: source === 'True' };
    if (!/^-?\d+(?:\.\d+)?$/.test(source)) return path(token, 'a path, a quoted string or a number for "eq"');
    // A rounded id would be another row's.
    if (Math.abs(Number(source)) > Number.MAX_SAFE_INTEGER) refuse('quotes around so large a number', token);
    return { value: Number(source) };
  }

  function expression(depth: number): Condition {
    const token = take();
    const { source, string, position } = token;
    if (depth > DEEPEST)
      throw new ConditionError(`A condition has at most ${DEEPEST} levels.`, text, position);
    if (string !== undefined) {
      if (!string) refuse("a permission's name", token);
      const object = take();
      return [
        'can',
        string,
        object.source === 'None' ? null : path(object, `a path or None after ${source}`),
      ];
    }
    switch (source) {
      case '(': {
        const inner = expression(depth + 1);
        const closing = take();
        return closing.source === ')' ? inner : refuse(`")" to close the bracket at ${position}`, closing);
      }
      case 'and':
      case 'or': {
        const parts: [Condition, ...Condition[]] = [expression(depth + 1)];
        while (![')', ''].includes(peek().source)) parts.push(expression(depth + 1));
        return [source, ...parts];
      }
      case 'not':
        return ['not', expression(depth + 1)];
      case 'eq':
        return ['eq', operand(), operand()];
      default:
        return path(token, 'a condition');
    }
  }

  const condition = expression(1);
  return tokens.length > 0 ? refuse('the end', peek()) : condition;
}
