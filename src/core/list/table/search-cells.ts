import type { CellSource } from '../../backends/columns/column.js';
import { hasChoices } from '../../backends/describe/choices.js';
import { codeLabels } from '../../backends/describe/code-labels.js';
import { isObject } from '../../base/data/is-object.js';
import { rowError } from '../../base/data/row-error.js';
import { quote } from '../../base/text/quote.js';
import { crossesToMany, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { fieldColumn, toShown } from './columns.js';
import { isPlainText, showsId } from './search-fields.js';

export interface CellOptions {
  schema: Schema;
  /** Whether the app named the fields. A row that does not lead to one is then an error. */
  isNamed: boolean;
  locale: string;
  timeZone: string | undefined;
}

/** A cell's text, or a number whose digits are that. */
type Text = string | number;

/** What a search reads of a field: the texts that its cell shows. */
export interface SearchedCells {
  some(row: object, test: (text: string) => boolean): boolean;
  source: CellSource;
}

/** What most rows hold at a path: one plain value or null, in nested objects. It is much quicker to read than a cell. */
function plainValueAt(row: unknown, names: readonly string[], flat: string): Text | null | undefined {
  let value = row;
  for (let i = 0; i < names.length && value !== null; i++)
    value = isObject(value) ? value[names[i]!] : undefined;
  if (typeof value === 'string' || typeof value === 'number') return value;
  // A flat member, such as `user__email`, may hold what the nested ones lack.
  return value === null && (row as Record<string, unknown>)[flat] == null ? null : undefined;
}

export function searchedCells(path: string, written: Target, options: CellOptions): SearchedCells {
  const { schema, isNamed, locale, timeZone = 'UTC' } = options;
  // A yes/no field is searched only where it has labels of its own.
  const { pieces } = fieldColumn(path, schema, { locale, timeZone, yes: '', no: '' });
  function someShown(row: object, test: (text: string) => boolean): boolean {
    return pieces(row).some((piece) => {
      if (piece.kind === 'text') return test(piece.text);
      const isRelation = written.field.type === 'relation';
      if (!isNamed || isRelation || (piece.kind === 'unsent' && piece.isMissing)) return false;
      throw rowError(
        path,
        `${quote(path)} cannot be searched, since a relation on its way arrived as a bare key. ` +
          'Send it as a nested object, or search on the server.',
      );
    });
  }
  function addCells(row: object, cells: unknown[]): void {
    someShown(row, (text) => !cells.push(text));
  }
  function onlyText(row: object): string {
    const texts: string[] = [];
    addCells(row, texts);
    if (texts.length > 1) throw new RangeError('A cell has several texts.');
    return texts[0] ?? '';
  }

  const shown = toShown(written);
  if (crossesToMany(shown.steps)) return { some: someShown, source: { addCells } };

  const names = shown.steps.map(({ name }) => name);
  const flat = names.join('__');
  const isChoice = hasChoices(shown);
  const isText = isPlainText(shown) || (shown.field.type === 'text' && !codeLabels(shown.steps, locale));
  const isDigits =
    !isChoice && showsId(shown) && !shown.scalar.format && onlyText({ [flat]: 12345 }) === '12345';
  const labels = new Map<Text, string>();
  function quickText(row: object): Text | undefined {
    const value = plainValueAt(row, names, flat);
    if (value == null) return value === null ? '' : undefined;
    if (isText || (isDigits && Number.isSafeInteger(value) && 1 / (value as number) > 0)) return value;
    if (!isChoice) return undefined;
    return labels.get(value) ?? labels.set(value, onlyText(row)).get(value);
  }
  return {
    some(row, test) {
      const text = quickText(row);
      return text === undefined ? someShown(row, test) : test(String(text));
    },
    // A blank is null, so that a column of ids stays one of numbers.
    source: {
      cellOf(row) {
        const text = quickText(row) ?? onlyText(row);
        return text === '' ? null : text;
      },
    },
  };
}
