import { Children, cloneElement, isValidElement, type ReactNode } from 'react';
import { INLINE_TAG } from '../../core/search/html-tags.js';

// These hold text that is not shown as such, or cannot hold a <mark>.
const OPAQUE_TAG = /^(?:script|style|textarea|select|option|title|svg|math|template)$/;

/** Replaces each string in a tree of elements, given where it starts in the text of the whole, which it also returns. */
export function mapText(
  tree: ReactNode,
  replace: (text: string, at: number) => ReactNode,
): { tree: ReactNode; text: string } {
  let text = '';
  function visit(node: ReactNode): ReactNode {
    if (typeof node === 'string' || typeof node === 'number') {
      const at = text.length;
      text += node;
      return replace(String(node), at);
    }
    if (Array.isArray(node)) {
      const mapped = node.map(visit);
      return mapped.some((child, i) => child !== node[i]) ? mapped : node;
    }
    // A server component sends long children as lazy nodes, which Children unwraps.
    if ((node as { $$typeof?: symbol } | null)?.$$typeof === Symbol.for('react.lazy'))
      return visit(Children.toArray(node));
    if (!isValidElement<{ children?: ReactNode; 'data-no-highlight'?: unknown }>(node)) return node;

    const tag = typeof node.type === 'string' ? node.type : 'span';
    const isOpaque = OPAQUE_TAG.test(tag) || Boolean(node.props['data-no-highlight']);
    const edge = isOpaque || !INLINE_TAG.test(tag) ? '\n' : '';
    const { children } = node.props;
    text += edge;
    const mapped = isOpaque ? children : visit(children);
    text += edge;
    // Spread, so that children written side by side are not asked for keys.
    return mapped === children
      ? node
      : cloneElement(node, undefined, ...(Array.isArray(children) ? (mapped as ReactNode[]) : [mapped]));
  }
  const mapped = visit(tree);
  return { tree: mapped, text };
}

export const textOf = (tree: ReactNode): string => mapText(tree, (text) => text).text;
