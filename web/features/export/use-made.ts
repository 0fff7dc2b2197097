import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../wasm/background.ts';
import type { Success } from '../../../wasm/index.ts';
import { fetchLayouts } from '../../figure/diagram/use-layouts.ts';
import type { OpenDocument } from '../../kit/document/document.ts';
import { callEngine } from '../../kit/engine/engine.ts';
import type { Format, Made } from './formats.ts';
import type { Tools } from './solution/gallery.ts';

const toolsFor = (signal: AbortSignal): Tools => ({
  async call(request): Promise<Success> {
    const outcome = await callEngine(request, signal);
    if (!outcome.ok) throw new Error(outcome.error.message);
    return outcome;
  },
  layOut: (shape) => fetchLayouts(shape, signal),
});

/** Neither field is set while it is being made. Leaving the format or the dialog stops the work. */
export function useMade(
  format: Format,
  props: OpenDocument,
  part: number,
): { made?: Made; problem?: string } {
  const key = JSON.stringify([format.label, props, part]);
  const [state, setState] = useState<{ key: string; made?: Made; problem?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    format.make({ ...props, part, tools: toolsFor(signal) }).then(
      (made) => signal.aborted || setState({ key, made }),
      (cause: unknown) => signal.aborted || setState({ key, problem: messageOf(cause) }),
    );
    return (): void => controller.abort();
  }, [key]);
  return state?.key === key ? state : {};
}
