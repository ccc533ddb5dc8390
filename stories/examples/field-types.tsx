import { FilterBuilder, IpEditor, PackedEditor } from 'changelist';
import { country, ip, withFieldTypes } from 'changelist/core';
import 'changelist/styles.css';

const schema = withFieldTypes({ origin: { type: 'country' }, address: { type: 'ip' } }, [country, ip]);
const widgets = { byType: { ip: IpEditor, packed: PackedEditor } };

export function Example() {
  return (
    <FilterBuilder schema={schema} widgets={widgets} defaultValue={['within', 'address', '10.0.0.0/8']} />
  );
}
