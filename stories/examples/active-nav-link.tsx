import { ActiveNavLink, IfActive } from 'changelist';
import 'changelist/styles.css';

export function Example() {
  return (
    <nav>
      <ActiveNavLink href="/">Home</ActiveNavLink>
      <ActiveNavLink href="/films">Films</ActiveNavLink>
      <IfActive href="/films">
        <ActiveNavLink href="/films/new">Add a film</ActiveNavLink>
      </IfActive>
    </nav>
  );
}
