import { forwardRef, type ComponentPropsWithRef, type ComponentType, type ElementType } from 'react';
import { OWN, useOwnControls } from './own.js';
import type { Components } from './types.js';

const NUMERIC = { textAlign: 'right' };

function tablePart<Tag extends 'table' | 'thead' | 'tbody' | 'tr' | 'th' | 'td'>(
  name: keyof Components & `Table${string}`,
  tag: Tag,
): ComponentType<ComponentPropsWithRef<Tag>> {
  return forwardRef(function TablePart(props: { 'data-numeric'?: string }, ref) {
    const own = useOwnControls()[name];
    const Element: ElementType = own ?? tag;
    // A design system's cells align their text themselves, which outweighs the style sheet.
    const style = own && props['data-numeric'] !== undefined ? NUMERIC : undefined;
    return <Element {...(own && OWN)} style={style} {...props} ref={ref} />;
  }) as ElementType as ComponentType<ComponentPropsWithRef<Tag>>;
}

export const Table = /* @__PURE__ */ tablePart('Table', 'table');
export const TableHead = /* @__PURE__ */ tablePart('TableHead', 'thead');
export const TableBody = /* @__PURE__ */ tablePart('TableBody', 'tbody');
export const TableRow = /* @__PURE__ */ tablePart('TableRow', 'tr');
export const TableHeaderCell = /* @__PURE__ */ tablePart('TableHeaderCell', 'th');
export const TableCell = /* @__PURE__ */ tablePart('TableCell', 'td');
