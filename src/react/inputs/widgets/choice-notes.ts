import { createContext, type ReactNode } from 'react';
import type { Scalar } from '../../../core/spec/format/types.js';

/** What to show beside each choice of the editor inside, such as its count. */
export const ChoiceNotes = createContext<((value: Scalar) => ReactNode) | undefined>(undefined);
