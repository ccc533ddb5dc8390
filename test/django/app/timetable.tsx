import { ChangeList } from 'changelist';
import { createResource } from 'changelist/core';

const timetable = createResource({ url: '/api/timetable/' });

export function Timetable() {
  return (
    <div className="screen">
      <h1>The festival’s timetable</h1>
      <ChangeList source={timetable} columns={['starts', 'film', 'guests', 'hall', 'on_sale']} inUrl />
    </div>
  );
}
