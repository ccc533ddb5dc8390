import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from 'react';
import type { ExpressionSpec } from '../../../core/spec/format/types.js';

/** The same props or options with `allowExpressions`, which widens the specs that they take and give. */
export type ExpressionProps<Props> = Omit<Props, 'value' | 'defaultValue' | 'onChange'> & {
  allowExpressions: boolean;
  value?: ExpressionSpec;
  defaultValue?: ExpressionSpec;
  onChange?: (spec: ExpressionSpec) => void;
};

/** A component that takes either form. The plain one comes last, so that `ComponentProps` gives that. */
export type SpecComponent<Props, Element> = ((
  props: ExpressionProps<Props> & RefAttributes<Element>,
) => ReactNode) &
  ForwardRefExoticComponent<Props & RefAttributes<Element>>;
