import { useBeforePaint, useLatest } from './use-latest.js';

/** Calls back with true as a condition comes to hold, and with false as it ends or the component goes. */
export function useWhile(holds: boolean, onChange: ((holds: boolean) => void) | undefined): void {
  const latest = useLatest(onChange);
  useBeforePaint(() => {
    if (!holds) return;
    const tell = latest.current;
    tell?.(true);
    return () => (latest.current ?? tell)?.(false);
  }, [holds, latest]);
}
