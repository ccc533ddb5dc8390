import type { ReactElement } from 'react';
import { DefaultsLayer, useDefault } from '../../shared/defaults.js';
import { navigateInPlace } from '../../shared/router/browser-location.js';
import { RoutedLink } from '../../shared/router/routed-link.js';
import { DiggPaginator, type DiggPaginatorProps } from '../paginator/digg-paginator.js';
import type { ChangeListState } from './use-change-list.js';

const IN_PLACE = { url: '', navigate: navigateInPlace };

/** The list's paginator. Its links never reload the page, also where the app has no router. */
export function Pages({
  list,
  ...props
}: { list: ChangeListState<unknown> } & DiggPaginatorProps): ReactElement | null {
  const router = useDefault('router', undefined) ?? IN_PLACE;
  const { page, state, isLoading, pageSizes, hrefOf, goTo } = list;
  if (!page || !(page.rows.length || page.hasPrevious)) return null;
  const isByCursor = Boolean(page.nextCursor ?? page.previousCursor);
  const size = page.pageSize ?? state.pageSize;
  // A server that chose its own size is still asked for the same one.
  const asked = (chosen: number): number => (chosen === size ? state.pageSize : chosen);
  return (
    <DefaultsLayer router={router} link={RoutedLink}>
      <DiggPaginator
        variant={isByCursor ? 'simple' : 'constant'}
        perPageOptions={pageSizes.length > 1 ? pageSizes : undefined}
        inPlace
        {...props}
        count={page.count}
        estimated={page.estimated}
        hasNext={page.hasNext}
        pageLength={page.rows.length}
        page={isLoading && !isByCursor ? state.page : page.page}
        perPage={size}
        {...(hrefOf
          ? { href: (number, chosen) => hrefOf(number, asked(chosen)) }
          : {
              onPageChange: (number, chosen) => goTo(number, asked(chosen)),
              onPerPageChange: (chosen, number) => goTo(number, chosen),
            })}
      />
    </DefaultsLayer>
  );
}
