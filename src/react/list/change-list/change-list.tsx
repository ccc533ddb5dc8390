import type { ReactElement, RefAttributes } from 'react';
import type { ExpressionSpec, WithExpressions } from '../../../core/spec/format/types.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { ListScreen } from './list-screen.js';
import type { ChangeListProps } from './props.js';

interface ChangeListComponent {
  <Row extends object>(
    props: WithExpressions<ChangeListProps<Row, ExpressionSpec>> & RefAttributes<HTMLDivElement>,
  ): ReactElement;
  <Row extends object>(props: ChangeListProps<Row> & RefAttributes<HTMLDivElement>): ReactElement;
}

/** The whole list screen: search, filter, a sortable table and pages, over rows in memory or a Resource. */
export const ChangeList = /* @__PURE__ */ withRef(ListScreen) as ChangeListComponent;
