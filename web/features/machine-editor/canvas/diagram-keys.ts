// The diagram's keys. Each has a button or a gesture too.
import type { Curving } from '../../../../wasm/protocol/file-types.ts';
import { angleTo, pointAt } from '../../../figure/diagram/curves.ts';
import type { Point } from '../../../figure/diagram/shape.ts';
import { curvingBy } from './dragging.ts';
import { type ArrowPart, type Part, stateId } from './picture.ts';
import type { Actions } from './use-actions.ts';
import type { Camera } from './use-camera.ts';
import type { Scenery } from './use-routed.ts';

export const KEYS_HELP =
  'Arrow keys go through the states and arrows, and with Shift move a state, bend an arrow or turn a loop; with Shift and Alt they move a label. R straightens, N adds a state, A draws an arrow, S marks the start, F accepting. Enter edits, Delete deletes.';

const STEP = 20;
const DIRECTIONS: Record<string, [x: number, y: number, word: string]> = {
  ArrowLeft: [-1, 0, 'left'],
  ArrowUp: [0, -1, 'up'],
  ArrowRight: [1, 0, 'right'],
  ArrowDown: [0, 1, 'down'],
};

interface Situation {
  scenery: Scenery;
  part?: Part;
  actions: Actions;
  camera: Camera;
  focus(id?: string): void;
}

/** One step, as if the arrow or its label were dragged. A loop makes an eighth of a turn. */
function nudged(
  scenery: Scenery,
  part: ArrowPart,
  kind: 'arrow' | 'label',
  by: Point,
): Curving | undefined {
  const curve = scenery.routed.edges[part.index]?.curve;
  const state = scenery.routed.nodes[scenery.picture.parts.get(stateId(part.from))?.index ?? -1];
  if (kind === 'arrow' && part.from === part.to && curve && state) {
    const eighths = Math.round((4 * angleTo(state, pointAt(curve, 0.5))) / Math.PI);
    return { loop: 45 * (eighths + Math.sign(by.x + by.y)) };
  }
  return curvingBy({ kind, id: part.id, start: { x: 0, y: 0 }, now: by }, scenery);
}

/** What the key does, if anything. */
export function actionFor(event: KeyboardEvent, situation: Situation): (() => void) | undefined {
  const { scenery, part, actions, camera, focus } = situation;
  const { choosing } = actions;
  if (event.ctrlKey || event.metaKey || (event.altKey && !event.shiftKey)) return undefined;
  const arrow = part?.type === 'arrow' ? part : undefined;
  const state = part?.type === 'state' ? part : undefined;
  const parts: Part[] = choosing ? scenery.picture.states : [...scenery.picture.parts.values()];
  const goTo = (index: number) => (): void => focus(parts.at(index % parts.length)?.id);

  const [x = 0, y = 0, word] = DIRECTIONS[event.key] ?? [];
  const place = state && scenery.routed.nodes[state.index];
  if (word && event.shiftKey && place) {
    return (): void => {
      const to = { x: place.x + x * STEP, y: place.y + y * STEP };
      actions.moveState(state, to, 'moving');
      actions.say(`Moved ${state.name} ${word}.`);
      camera.reveal(to);
    };
  }
  if (word && event.shiftKey && arrow) {
    const by = { x: x * STEP, y: y * STEP };
    const change = nudged(scenery, arrow, event.altKey ? 'label' : 'arrow', by);
    return change && ((): void => actions.curve(arrow, change, 'moving'));
  }
  if (word && event.shiftKey) return (): void => camera.panBy(-2 * x * STEP, -2 * y * STEP);
  if (word) return goTo(part ? parts.indexOf(part) + x + y : Math.min(x + y, 0));

  const enter = choosing
    ? state && ((): void => actions.finishChoosing(choosing, state.name))
    : part && ((): void => actions.beginTyping(part));
  // A key that is held down must not go on to delete the state that it lands on.
  const remove =
    part &&
    ((): void => {
      if (!event.repeat) actions.remove(part, arrow && stateId(arrow.from));
    });
  const keys: Record<string, (() => void) | undefined> = {
    home: goTo(0),
    end: goTo(-1),
    enter,
    ' ': enter,
    escape: choosing ? (): void => actions.choose() : part && ((): void => focus()),
    '+': () => camera.zoomBy(1.25),
    '-': () => camera.zoomBy(0.8),
    n: () => void actions.addState(),
    ...(!choosing && {
      delete: remove,
      backspace: remove,
      a: state && ((): void => actions.choose({ part: state })),
      r: arrow && ((): void => actions.curve(arrow)),
      s: state && ((): void => actions.toggle(state, 'start')),
      f: state && ((): void => actions.toggle(state, 'accept')),
    }),
  };
  return keys[event.key.toLowerCase()];
}
