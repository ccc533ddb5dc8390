import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FilterBuilder } from 'changelist';
import { StrictMode, useState } from 'react';
import { schema } from './library';

/** Renders a controlled builder. `sent` holds every spec that it emitted. */
export function renderBuilder(initial, props = {}) {
  const sent = [];
  function App() {
    const [value, setValue] = useState(initial);
    const onChange = (spec) => {
      sent.push(spec);
      setValue(structuredClone(spec));
    };
    return <FilterBuilder schema={schema} value={value} onChange={onChange} {...props} />;
  }
  return { ...render(<App />, { wrapper: StrictMode }), sent, user: userEvent.setup() };
}

export const button = (name) => screen.getByRole('button', { name });
export const valueBox = () => screen.getByLabelText('Value');
