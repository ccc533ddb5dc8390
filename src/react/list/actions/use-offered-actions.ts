import { quote } from '../../../core/base/text/quote.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { useHandled } from '../../server/error-handlers.js';
import { useDescription } from '../../server/use-description.js';
import { useWarnings } from '../change-list/use-warnings.js';
import type { BulkAction, BulkActions } from './types.js';

interface Offered<Row> {
  actions: BulkAction<Row>[];
  /** Why the server's actions are not known. */
  failure: { error: Error; retry(): void } | undefined;
}

/** The actions to show. The server describes only those that this user may run, so a name that it lacks is left out. */
export function useOfferedActions<Row>(
  resource: Resource<Row, never> | undefined,
  wanted: BulkActions<Row>,
): Offered<Row> {
  const names = wanted === true ? [] : wanted.filter((each) => typeof each === 'string');
  const needsServer = wanted === true || names.length > 0;
  if (needsServer && !(resource?.describe && resource.act)) {
    throw new TypeError(
      "A server's actions need a source with describe() and act(), as createResource gives. Otherwise pass each action as { name, label, run }.",
    );
  }
  const { data, error, refetch } = useDescription(needsServer ? resource : undefined);
  const fault = needsServer && !data ? error : null;
  useHandled(fault);
  const described = (data?.actions ?? []).map((offer): BulkAction<Row> => ({
    ...offer,
    run: ({ selection, data }) => resource!.act!(offer.name, { selection, data }),
  }));
  const named = (name: string): BulkAction<Row> | undefined => described.find((each) => each.name === name);
  useWarnings(
    names.map((name) =>
      data && !named(name)
        ? `The server offers this user no action ${quote(name)}, so it is not shown.`
        : undefined,
    ),
  );
  return {
    actions:
      wanted === true
        ? described
        : wanted.flatMap((each) => (typeof each === 'string' ? (named(each) ?? []) : each)),
    failure: fault ? { error: fault, retry: () => void refetch() } : undefined,
  };
}
