import type { ReactNode } from 'react';
import { Highlight } from '../../search/highlight.js';

/** What the search has looked for, and where. */
export interface Marks {
  search: string;
  /** The shown paths that it looks in. */
  paths: readonly string[];
  /** A server's search is a spec, in which accents count. */
  isFromServer: boolean;
}

/** The text of a cell or a group's heading, with its hits. */
export function marked(
  text: string,
  path: string | undefined,
  { search, paths, isFromServer }: Marks,
): ReactNode {
  if (!search || path === undefined || !paths.includes(path)) return text;
  return (
    <Highlight terms={search} ignoreCase ignoreAccents={isFromServer ? false : undefined} wholeWord={false}>
      {text}
    </Highlight>
  );
}
