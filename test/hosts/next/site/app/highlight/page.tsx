import { Highlight } from 'changelist';

export default function Page() {
  return <Highlight terms="lie">Alien</Highlight>;
}
