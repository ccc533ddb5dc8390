import type { ComponentProps, ReactElement } from 'react';
import { Select } from '../primitives/controls.js';

/** A select that belongs to no form, whose reset would show the first option without telling React. */
export function StateSelect<Option>(props: ComponentProps<typeof Select<Option>>): ReactElement {
  return <Select form="" {...props} />;
}
