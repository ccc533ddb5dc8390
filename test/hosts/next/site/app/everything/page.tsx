import * as library from 'changelist';
import { Arrivals } from './arrivals';

export default function Page() {
  return <Arrivals values={{ ...library }} />;
}
