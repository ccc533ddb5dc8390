import {
  useFilterBuilder,
  type FilterNode,
  type HeadlessFilterBuilder,
  type Schema,
  type Spec,
} from 'changelist';
import { useState } from 'react';

const schema = {
  title: { type: 'text' },
  rating: { type: 'decimal' },
  released: { type: 'date' },
  director: { type: 'relation', fields: { id: { type: 'integer' }, name: { type: 'text' } } },
} satisfies Schema;

function Node({ node, builder }: { node: FilterNode; builder: HeadlessFilterBuilder }) {
  const { root, actions, messages, controlsOf, noteOf } = builder;
  const controls = controlsOf(node).map(({ key, label, value, options, invalid, onChange }) => {
    const props = { value, 'aria-label': label, 'aria-invalid': invalid };
    return options ? (
      <select key={key} {...props} onChange={(event) => onChange(event.target.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    ) : (
      <input key={key} {...props} onChange={(event) => onChange(event.target.value)} />
    );
  });
  return (
    <fieldset>
      {controls}
      {node !== root && <button onClick={() => actions.remove(node.id)}>{messages.remove[node.kind]}</button>}
      {node.kind === 'rule' ? (
        <output>{noteOf(node)}</output>
      ) : (
        <div>
          {node.children.map((child) => (
            <Node key={child.id} node={child} builder={builder} />
          ))}
          <button onClick={() => actions.addRule(node.id)}>{messages.addRule}</button>
          <button onClick={() => actions.addGroup(node.id)}>{messages.addGroup}</button>
        </div>
      )}
    </fieldset>
  );
}

export function Example() {
  const [spec, setSpec] = useState<Spec>(['gte', 'released__year', 1980]);
  const builder = useFilterBuilder({ schema, value: spec, onChange: setSpec });
  return (
    <>
      <Node node={builder.root} builder={builder} />
      <code>{JSON.stringify(spec)}</code>
    </>
  );
}
