import { Fragment, useMemo, type ReactElement } from 'react';
import { countCallers, placeLabel, type Callers } from '../../core/server/sql-log/callers.js';
import type { QueryGroup } from '../../core/server/sql-log/summarize.js';
import type { View } from './view.js';

const FIRST_CALLERS = 3;

/** Otherwise a long path may wrap in the middle of its line number. */
const wrapAtSlashes = (text: string): ReactElement[] =>
  text.split(/(?<=\/)/).map((part, index) => (
    <Fragment key={index}>
      {part}
      <wbr />
    </Fragment>
  ));

/** The field or template line comes first, since that is the usual cause of an N+1. */
export function Caller({ of: { via, caller }, share }: { of: Callers; share?: string }): ReactElement | null {
  if (!via && !caller) return null;
  return (
    <span dir="ltr" translate="no" data-part="caller">
      {share && <strong dir="auto">{share}</strong>}
      {[via, caller].map(
        (place, index) =>
          place && (
            <code key={index}>
              {' '}
              <span data-part="place">{wrapAtSlashes(placeLabel(place))}</span> {place.code}
            </code>
          ),
      )}
    </span>
  );
}

/** The places that ran a group's queries. One that ran only some says how many. */
export function GroupCallers({ group, view }: { group: QueryGroup; view: View }): ReactElement {
  const { messages, write } = view;
  const callers = useMemo(() => countCallers(group.queries), [group]);
  return (
    <>
      {callers.slice(0, FIRST_CALLERS).map((each, index) => (
        <Caller
          key={index}
          of={each}
          share={
            each.count < group.count
              ? messages.matches(each.count, write.number(each.count), write.number(group.count))
              : undefined
          }
        />
      ))}
    </>
  );
}
