import { ChangeList } from 'changelist';
import { films } from '../data';

// The build fails if this page cannot be prerendered.
export const dynamic = 'error';

export default function Page() {
  return <ChangeList source={films} inUrl />;
}
