import type { JSX } from 'preact';
import { RichText } from '../scene/RichText.tsx';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { Viewport } from './Viewport.tsx';

export function LinesView({ scene }: { scene: Scene }): JSX.Element {
  return (
    <Viewport scene={scene}>
      <ol class="lines">
        {itemsOf(scene.items, 'line').map(({ id, lead, label, note }) => (
          <li key={id} {...itemProps(scene, id)}>
            <span class="line-lead">
              <RichText rich={lead} />{' '}
            </span>
            <span class="line-text">
              <RichText rich={label} />{' '}
              {note.length > 0 && (
                <span class="aside">
                  <RichText rich={note} />
                </span>
              )}
            </span>
          </li>
        ))}
      </ol>
    </Viewport>
  );
}
