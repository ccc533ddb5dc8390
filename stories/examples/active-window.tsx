import { useActiveWindow, type Schema } from 'changelist';
import { compileSpec } from 'changelist/core';
import 'changelist/styles.css';

const schema = { opens: { type: 'datetime' }, closes: { type: 'datetime', nullable: true } } satisfies Schema;
const rows = [{ title: 'Alien', opens: '1979-05-25T19:00:00Z', closes: null }];

export function Example() {
  const { spec } = useActiveWindow({ from: 'opens', to: 'closes', schema, rows });
  return rows.filter(compileSpec(spec, { schema })).map(({ title }) => <p key={title}>{title}</p>);
}
