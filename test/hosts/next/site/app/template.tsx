import { ActiveNavLink, IfActive } from 'changelist';
import type { PropsWithChildren } from 'react';

// The page lies below the fold, so that a jump to its top or the window's would show.
export default function Template({ children }: PropsWithChildren) {
  return (
    <>
      <nav>
        <ActiveNavLink href="/static">Static</ActiveNavLink>
        <ActiveNavLink href="/films">Films</ActiveNavLink>
        <ActiveNavLink href="/static?search=old">Old</ActiveNavLink>
      </nav>
      <main style={{ paddingBlock: 2000 }}>{children}</main>
      <IfActive href="?search=old">
        <footer>Searched</footer>
      </IfActive>
    </>
  );
}
