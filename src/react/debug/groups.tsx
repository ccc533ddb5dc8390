import type { ReactElement } from 'react';
import type { QueryGroup, SimilarQueries } from '../../core/server/sql-log/summarize.js';
import { Button } from '../shared/controls/button.js';
import { GroupCallers } from './callers.js';
import { ShortSql } from './sql-text.js';
import { useGrowing } from './use-growing.js';
import type { View } from './view.js';

const FIRST_GROUPS = 4;

interface GroupsProps {
  groups: readonly (QueryGroup | SimilarQueries)[];
  view: View;
}

/** Pressing a group narrows the table to it, and unfolds the duplicates in it. */
export function Groups({ groups, view }: GroupsProps): ReactElement {
  const { state, messages, write } = view;
  const [shown, more, listRef] = useGrowing(groups, FIRST_GROUPS, state.request?.id ?? '', view);
  return (
    <>
      <ul ref={listRef} data-part="groups">
        {shown.map((group) => {
          const kind = ('kind' in group ? group.kind : 'duplicate') as keyof typeof messages.kinds;
          const inner = 'kind' in group && kind !== 'duplicate' ? group.duplicates : [];
          const repeats = inner.reduce((sum, { count }) => sum + count - 1, 0);
          const isChosen = state.group === group;
          const isUnfolded = inner.some((each) => isChosen || each === state.group);
          return (
            <li key={group.queries[0]!.number}>
              <Button
                variant="plain"
                part="group"
                aria-pressed={isChosen}
                onClick={() => state.setGroup(isChosen ? undefined : group)}
              >
                <span data-part="group-facts">
                  <span data-part="badge" data-kind={kind}>
                    {messages.kinds[kind]}
                  </span>{' '}
                  <strong dir="auto">{write.totals(group)}</strong>{' '}
                  {repeats > 0 && <span dir="auto">{messages.repeats(repeats, write.number(repeats))}</span>}
                </span>{' '}
                <ShortSql
                  sql={group.sql}
                  params={kind === 'duplicate' ? group.queries[0]!.params : undefined}
                />
                <GroupCallers group={group} view={view} />
              </Button>
              {isUnfolded && <Groups groups={inner} view={view} />}
            </li>
          );
        })}
      </ul>
      {more}
    </>
  );
}
