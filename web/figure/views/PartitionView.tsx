import type { JSX } from 'preact';
import { blocksOf } from '../scene/grouping.ts';
import { RichText } from '../scene/RichText.tsx';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { Viewport } from './Viewport.tsx';

export function PartitionView({ scene }: { scene: Scene }): JSX.Element {
  return (
    <Viewport scene={scene}>
      <ol class="lines rounds">
        {itemsOf(scene.items, 'round').map(({ id, order, label, note }) => (
          <li key={id}>
            <span class="line-lead" {...itemProps(scene, id)}>
              <RichText rich={label} />
            </span>
            <div class="blocks">
              {blocksOf(scene.items, order).map((block) => (
                <ul key={block[0]?.block}>
                  {block.map((member) => (
                    <li key={member.id} {...itemProps(scene, member.id)}>
                      <RichText rich={member.label} />
                    </li>
                  ))}
                </ul>
              ))}
              <span class="aside">
                <RichText rich={note} />
              </span>
            </div>
          </li>
        ))}
      </ol>
    </Viewport>
  );
}
