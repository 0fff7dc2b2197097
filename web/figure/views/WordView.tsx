import type { JSX } from 'preact';
import { conventions } from '../../kit/settings/conventions.ts';
import { RichText } from '../scene/RichText.tsx';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { Viewport } from './Viewport.tsx';

export function WordView({ scene }: { scene: Scene }): JSX.Element {
  return (
    <Viewport scene={scene}>
      <p class="word">
        <span class="aside">
          <RichText rich={scene.panel.title} />
        </span>
        {scene.ever.length === 0 && <span>{conventions.value.emptyWord}</span>}
        {itemsOf(scene.items, 'letter').map(({ id, label, used }) => (
          <span key={id} class={used ? 'letter used' : 'letter'} {...itemProps(scene, id)}>
            <RichText rich={label} />
          </span>
        ))}
      </p>
    </Viewport>
  );
}
