import type { JSX } from 'preact';
import { RichText } from '../scene/RichText.tsx';
import { plainText } from '../scene/typeset.ts';
import { itemsOf, type Scene } from '../scene/view.ts';

/** The stage passes a press on to the player, as it does a tap on any item. */
export function ForksView({ scene }: { scene: Scene }): JSX.Element {
  const forks = itemsOf(scene.items, 'fork');
  // The pressed button is about to go, and the keyboard must not lose its place.
  const keepFocus = ({ currentTarget }: { currentTarget: HTMLElement }): void =>
    currentTarget.parentElement?.focus({ preventScroll: true });
  return (
    <fieldset class="forks" aria-label={plainText(scene.panel.title)} tabIndex={-1}>
      {forks.map(({ id, label }) => (
        <button key={id} type="button" data-item={id} data-pick="off" onClick={keepFocus}>
          <RichText rich={label} />
        </button>
      ))}
      {!forks.length && <RichText rich={scene.panel.title} />}
    </fieldset>
  );
}
