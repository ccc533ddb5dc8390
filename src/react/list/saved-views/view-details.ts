import { termIn } from '../../../core/spec/check/ordering.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { findTarget, rootOf } from '../../../core/spec/schema/path.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import type { OwnSavedViewsMessages } from './messages.js';
import type { SavedView } from './use-saved-views.js';

type Words = Omit<OwnSavedViewsMessages, 'problems'>;

/** What a view holds besides its filter, and what it has lost, in a few words each. */
export function viewDetails(
  { view: { search, ordering, groupBy, columns }, missing }: SavedView,
  schema: Schema,
  messages: Words,
  locale: string,
): { details: string[]; warning: string | undefined } {
  const list = (names: readonly string[]): string =>
    new Intl.ListFormat(locale, { style: 'narrow' }).format(names);
  function labelOf(path: string): string {
    const target = findTarget(rootOf(schema), path);
    return target ? pathLabel(target.steps) : path;
  }
  const sorts = (ordering ?? []).map((term) => termIn(schema, term));
  const details = [
    search.trim() && messages.searched(search.trim()),
    sorts.length &&
      messages.sorted(list(sorts.map((sort) => `${labelOf(sort.path)}\u00a0${sort.descending ? '↓' : '↑'}`))),
    groupBy?.length && messages.grouped(list(groupBy.map(labelOf))),
    columns?.length && messages.ownColumns,
  ];
  return {
    details: details.flatMap((detail) => detail || []),
    warning: missing.length ? messages.missing(list(missing.map(labelOf))) : undefined,
  };
}
