import { useMemo } from 'preact/hooks';
import { Background } from '../../../wasm/background.ts';
import { checkVersion } from '../../kit/offline/version.ts';
import { useAwaited } from '../../kit/use-awaited.ts';
import { isDrawable, keyOf, type Layouts, type Shape } from './shape.ts';

const worker = new Background<Shape, Layouts>(() => {
  const started = new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' });
  started.addEventListener('error', checkVersion);
  return started;
});
const known = new Map<string, Layouts>();
const MOST_KNOWN = 400;

function remember(key: string, layouts: Layouts): void {
  known.delete(key);
  known.set(key, layouts);
  for (const oldest of known.keys()) {
    if (known.size <= MOST_KNOWN) break;
    known.delete(oldest);
  }
}

export function rememberLayouts(layouts: Record<string, Layouts>): void {
  for (const [key, value] of Object.entries(layouts)) remember(key, value);
}

export async function fetchLayouts(shape: Shape, signal?: AbortSignal): Promise<Layouts> {
  const key = keyOf(shape);
  const layouts = known.get(key) ?? (await worker.run(shape, signal));
  remember(key, layouts);
  return layouts;
}

/** Undefined while Graphviz is at work. */
export function useLayouts(shape: Shape): Layouts | 'failed' | undefined {
  const key = useMemo(() => (isDrawable(shape) ? keyOf(shape) : ''), [shape]);
  const cached = known.get(key);
  const wanted = cached ? '' : key;
  const { value, problem } = useAwaited(wanted, (signal) =>
    wanted ? fetchLayouts(shape, signal) : undefined,
  );
  return cached ?? (problem === undefined ? value : 'failed');
}
