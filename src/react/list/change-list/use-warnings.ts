import { useEffect } from 'react';

// A bundler replaces the whole expression, as it does for React and React Query.
declare const process: { env: { NODE_ENV?: string } };

const said = new Set<string>();

/** Tells the developer each thing once. In production it says nothing. */
export function useWarnings(warnings: readonly (string | undefined)[]): void {
  useEffect(() => {
    for (const warning of warnings) {
      if (!warning || said.has(warning) || process.env.NODE_ENV === 'production') continue;
      said.add(warning);
      console.warn(warning);
    }
  });
}
