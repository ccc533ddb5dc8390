import { useQueries } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { hasChoices } from '../../../core/backends/describe/choices.js';
import { createFormatter } from '../../../core/backends/describe/format.js';
import { namingField, type CountedValue } from '../../../core/filter/facets/values.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { useClient } from '../../server/use-client.js';
import { namesQuery } from '../change-list/names-query.js';
import type { FacetList } from './use-facet-list.js';

export type Nameable = Pick<CountedValue, 'id' | 'value' | 'name'>;

/** What to call each value. A related row goes by the name that its tally gave, or else by the relation's `autocomplete`. */
export function useValueLabels(
  { locale, timeZone, messages }: FacetList,
  target: Target,
  values: readonly Nameable[],
): (value: Nameable) => string {
  const [format, formatName] = useMemo(() => {
    const context = { locale, timeZone, yes: messages.yes, no: messages.no };
    // Numbers keep every digit, and a moment is shown in the list's zone.
    const isMoment = target.type === 'datetime';
    return [
      createFormatter(target, context, isMoment ? 'cell' : 'argument'),
      createFormatter(namingField(target) ?? target, context),
    ];
  }, [target, locale, timeZone, messages]);

  const { field } = target;
  const relation = field.type === 'relation' && field.autocomplete && !hasChoices(target) ? field : undefined;
  const keys = values.flatMap(({ value, name }) =>
    relation && value !== null && name === undefined ? String(value) : [],
  );
  const queries = relation && keys.length ? [namesQuery(relation, [...new Set(keys)].sort())] : [];
  const [reply] = useQueries({ queries }, useClient());
  // The names stay while those of other keys load.
  const [last, setLast] = useState(reply?.data);
  if (reply?.data && reply.data !== last) setLast(reply.data);
  const names = useMemo(() => new Map(last), [last]);

  return ({ value, name }) => {
    if (value === null) return messages.noValue;
    if (name != null && name !== '') return formatName(name);
    return names.get(String(value)) ?? (reply?.isPending ? '…' : format(value) || messages.blankValue);
  };
}
