// What a tap or a drag does, given what it is on and what is going on in the diagram.
import type { JSX, RefObject } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point } from '../../../figure/diagram/shape.ts';
import { afterDrawing } from '../editing/use-held-press.ts';
import { carriedBy, choosingBy, curvingBy, stateNear } from './dragging.ts';
import type { Actions } from './use-actions.ts';
import type { Camera } from './use-camera.ts';
import { type Drag, type Grip, useGestures } from './use-gestures.ts';
import type { Scenery } from './use-routed.ts';

interface Situation {
  scenery?: Scenery;
  camera: Camera;
  actions: Actions;
  isTyping: boolean;
  selected?: string;
  select(id?: string): void;
  onDrag(drag?: Drag): void;
}

/** Whether it only selected, so that a second tap may go on to edit or to add a state. */
function tap({ scenery, actions, select }: Situation, grip?: Grip): boolean {
  const part = scenery?.picture.parts.get(grip?.id ?? '');
  if (actions.choosing) {
    if (part?.type === 'state') actions.finishChoosing(actions.choosing, part.name);
    else actions.choose();
    return false;
  }
  select(part?.id);
  const chosen = grip && scenery && choosingBy(grip, scenery);
  if (chosen) actions.choose(chosen);
  else if (part && grip?.kind === 'label') actions.beginTyping(part);
  return !chosen && grip?.kind !== 'label';
}

function tapAgain({ scenery, actions }: Situation, grip: Grip | undefined, at: Point): void {
  const part = scenery?.picture.parts.get(grip?.id ?? '');
  if (part) actions.beginTyping(part);
  else void actions.addState(at);
}

async function drop({ scenery, actions, select }: Situation, drag: Drag): Promise<void> {
  if (!scenery) return;
  const part = scenery.picture.parts.get(drag.id);
  const [carried, curving] = [carriedBy(drag, scenery), curvingBy(drag, scenery)];
  select(drag.id);
  if (carried && part?.type === 'state') actions.moveState(part, carried);
  if (curving && part?.type === 'arrow') actions.curve(part, curving);
  const chosen = choosingBy(drag, scenery);
  if (!chosen) return;
  const makesState = !chosen.end && !stateNear(drag.now, scenery, 40);
  const name = makesState ? await actions.addState(drag.now) : stateNear(drag.now, scenery)?.name;
  if (name !== undefined) actions.finishChoosing(chosen, name);
}

export function usePointing(
  svg: RefObject<SVGSVGElement | null>,
  situation: Situation,
): JSX.IntrinsicElements['svg'] {
  const latest = useRef(situation);
  latest.current = situation;
  const { camera, actions, isTyping, selected, onDrag } = situation;
  async function tapOutsideForm(grip?: Grip): Promise<void> {
    if (!(await actions.typist.leave())) return;
    await afterDrawing();
    tap(latest.current, grip);
  }
  const gestures = useGestures(svg, camera, {
    selected,
    onTap(grip, at) {
      if (isTyping) return void tapOutsideForm(grip);
      if (actions.news.about) actions.say(''); // it may be covering something
      return tap(situation, grip) ? () => tapAgain(latest.current, grip, at) : undefined;
    },
    onDrag,
    onDrop: (drag) => void drop(situation, drag),
  });
  // An open form keeps the focus until the press has turned out to be a tap of its own.
  return { ...gestures, onMouseDown: (event) => isTyping && event.preventDefault() };
}
