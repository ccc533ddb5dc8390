import { ChangeList } from 'changelist';
import { loadFilms } from '../data';
import { Adapter } from './adapter';

export const dynamic = 'force-dynamic';

export default async function Page() {
  return (
    <Adapter>
      <ChangeList source={await loadFilms()} inUrl />
    </Adapter>
  );
}
