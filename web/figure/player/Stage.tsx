import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PanelInfo } from '../../../wasm/index.ts';
import { RichText } from '../scene/RichText.tsx';
import type { Timeline } from '../scene/timeline.ts';
import type { Scene } from '../scene/view.ts';
import { PanelView } from '../views/PanelView.tsx';
import { type Activity, isStrip, type Place, placesFor, tabFor } from './places.ts';
import './stage.css';

const phone = matchMedia('(width < 720px), (height < 480px)');
const narrow = signal(phone.matches);
phone.addEventListener('change', () => {
  narrow.value = phone.matches;
});

interface Props extends Activity {
  panels: PanelInfo[];
  timeline: Timeline;
  moment: number;
  onTap?(itemId: string): void;
}

function Panel({ panel, stage }: { panel: PanelInfo; stage: Props }): JSX.Element {
  const { timeline, moment, marks, picks } = stage;
  const items = useMemo(() => timeline.at(panel.id, moment), [timeline, panel.id, moment]);
  const scene: Scene = { panel, items, ever: timeline.ever(panel.id), marks, picks };
  return <PanelView scene={scene} />;
}

function Pane({ place, stage }: { place: Place; stage: Props }): JSX.Element | null {
  // A tab that the reader chose stays, until they choose the one that the steps call for.
  const [pinned, setPinned] = useState<string>();
  const followed = useRef<string | undefined>(undefined);
  followed.current = tabFor(place, stage) ?? (stage.moment < 1 ? undefined : followed.current);
  const find = (wanted?: string): PanelInfo | undefined =>
    place.panels.find(({ id }) => id === wanted);
  const automatic = find(followed.current) ?? place.panels[0];
  const shown = find(pinned) ?? automatic;
  const tabs = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const tab = tabs.current?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (tab)
      tabs.current?.scrollTo(tab.offsetLeft + tab.offsetWidth + 16 - tabs.current.clientWidth, 0);
  }, [shown?.id]);
  if (!shown) return null;
  return (
    <div class={`pane ${place.name} holds-${place.panels[0]?.kind}`}>
      <div ref={tabs} class="pane-head">
        {place.panels.map((panel) =>
          place.panels.length === 1 ? (
            <span key={panel.id}>
              <RichText rich={panel.title} />
            </span>
          ) : (
            <button
              key={panel.id}
              type="button"
              aria-pressed={panel === shown}
              onClick={() => setPinned(panel === automatic ? undefined : panel.id)}
            >
              <RichText rich={panel.title} />
            </button>
          ),
        )}
      </div>
      <div class="pane-body">
        <Panel panel={shown} stage={stage} />
      </div>
    </div>
  );
}

export function Stage(props: Props): JSX.Element {
  const places = placesFor(props.panels, narrow.value);
  const tap = (event: MouseEvent): void => {
    const id = (event.target as Element).closest('[data-pick]')?.getAttribute('data-item');
    if (id) props.onTap?.(id);
  };
  return (
    // biome-ignore lint/a11y: a shortcut for the pointer; the same choices are buttons below
    <div class="stage" onClick={tap}>
      {props.panels.filter(isStrip).map((panel) => (
        <div key={panel.id} class="strip">
          <Panel panel={panel} stage={props} />
        </div>
      ))}
      <div class={`panes places-${places.length}`}>
        {places.map((place) => (
          <Pane key={place.name} place={place} stage={props} />
        ))}
      </div>
    </div>
  );
}

/** Drawn again only when `settled` changes: the card around it is drawn more often than that. */
export function SteadyStage({ settled, ...props }: Props & { settled: unknown[] }): JSX.Element {
  const onTap = useRef(props.onTap);
  onTap.current = props.onTap;
  return useMemo(() => <Stage {...props} onTap={(id) => onTap.current?.(id)} />, settled);
}
