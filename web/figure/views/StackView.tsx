import type { JSX } from 'preact';
import { RichText } from '../scene/RichText.tsx';
import { itemProps, itemsOf, type Scene } from '../scene/view.ts';
import { Viewport } from './Viewport.tsx';
import './stack.css';

/** Top first. What the step pops stands aside, at the height it had. */
export function StackView({ scene }: { scene: Scene }): JSX.Element {
  const cells = itemsOf(scene.items, 'stacked').sort((a, b) => b.height - a.height);
  const isPopped = (id: string): boolean => scene.marks.get(id) === 'removed';
  const top = cells[0]?.height ?? 0;
  return (
    <Viewport scene={scene}>
      <ol class="pile">
        {cells.map(({ id, label, height }) => (
          <li
            key={id}
            class={isPopped(id) ? 'popped' : undefined}
            style={{ gridRow: top - height + 1 }}
            {...itemProps(scene, id)}
          >
            <RichText rich={isPopped(id) ? [{ struck: label }] : label} />
          </li>
        ))}
        {cells.every(({ id }) => isPopped(id)) && (
          <li class="aside" style={{ gridRow: top + 1 }}>
            empty
          </li>
        )}
      </ol>
    </Viewport>
  );
}
