import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { checkVersion, OUTDATED } from '../offline/version.ts';
import { useAwaited } from '../use-awaited.ts';

export function NotFetched(): JSX.Element | null {
  const { value: isOutdated } = useAwaited('', checkVersion);
  if (isOutdated === undefined) return null;
  return (
    <p class="column" role="alert">
      {isOutdated ? OUTDATED : 'This part could not be fetched. Check your connection, then'}{' '}
      <button type="button" onClick={() => location.reload()}>
        Reload
      </button>
    </p>
  );
}

/** A component whose code is fetched when it is first shown, to keep the first paint small. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => JSX.Element | null {
  const loaded = signal<ComponentType<Props>>();
  let isAskedFor = false;
  return (props) => {
    if (!isAskedFor)
      void load()
        .catch(() => NotFetched)
        .then((component) => {
          loaded.value = component;
        });
    isAskedFor = true;
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
