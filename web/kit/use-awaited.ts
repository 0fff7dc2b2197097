import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../wasm/background.ts';

/** Neither field is set while the work goes on. A new key, or leaving the page, stops it. */
export function useAwaited<Value>(
  key: string,
  work: (signal: AbortSignal) => Promise<Value> | undefined,
): { value?: Value; problem?: string } {
  const [state, setState] = useState<{ key: string; value?: Value; problem?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    work(signal)?.then(
      (value) => signal.aborted || setState({ key, value }),
      (cause: unknown) => signal.aborted || setState({ key, problem: messageOf(cause) }),
    );
    return (): void => controller.abort();
  }, [key]);
  return state?.key === key ? state : {};
}
