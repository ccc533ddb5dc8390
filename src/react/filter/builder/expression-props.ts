import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from 'react';
import type { ExpressionSpec } from '../../../core/spec/format/types.js';
import type { FilterBuilderState, WithExpressionSpec } from './use-filter-state.js';

/** The same props or options with `allowExpressions`, which widens the specs that they take and give. */
export type ExpressionProps<Props> = Omit<Props, 'value' | 'defaultValue' | 'onChange'> & {
  allowExpressions: boolean;
  value?: ExpressionSpec;
  defaultValue?: ExpressionSpec;
  onChange?: (spec: ExpressionSpec) => void;
};

/** The same, given the state of a builder that has `allowExpressions`. */
export type ExpressionBuilderProps<Props> = Omit<Props, 'builder'> & {
  builder: WithExpressionSpec<FilterBuilderState>;
};

export type BuilderComponent<Props, Element> = ((
  props: ExpressionBuilderProps<Props> & RefAttributes<Element>,
) => ReactNode) &
  ForwardRefExoticComponent<Props & RefAttributes<Element>>;

/** A component that takes any of the forms. The plain one comes last, so that `ComponentProps` gives that. */
export type SpecComponent<Props, Element> = ((
  props: ExpressionProps<Props> & RefAttributes<Element>,
) => ReactNode) &
  BuilderComponent<Props, Element>;
