import type { Selection } from '../../../core/list/table/selection.js';
import type { FormRecord, FormSchema } from '../../../core/records/form/types.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';

export interface BulkActionCall<Row, Filter extends ExpressionSpec = Spec> {
  selection: Selection<Filter>;
  /** The selected rows, where the list's are in memory. */
  rows: readonly Row[] | undefined;
  /** What was entered in the action's `fields`. */
  data: FormRecord;
  onProgress(done: number, total: number): void;
}

/** What to tell the reader. `count` is the selection's unless you give it, and `message` replaces the whole sentence. */
export type BulkActionResult = { count?: number; message?: string } | void;

export interface BulkAction<Row, Filter extends ExpressionSpec = Spec> {
  name: string;
  label: string;
  /** Asks first, naming the count and the filter. An action with `fields` always does. @default true */
  confirm?: boolean;
  /** Marks one that destroys something. @default false */
  isDangerous?: boolean;
  /** What to ask the reader for, as a schema for AutoForm. */
  fields?: FormSchema;
  /** It fails by throwing. */
  run(call: BulkActionCall<Row, Filter>): BulkActionResult | Promise<BulkActionResult>;
}

/** Your own actions and the names of the server's, or true for all that the server describes. */
export type BulkActions<Row, Filter extends ExpressionSpec = Spec> =
  true | readonly (string | BulkAction<Row, Filter>)[];
