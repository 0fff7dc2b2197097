// What can be done in the diagram, whether by finger, mouse or key, and what is said about it.

import { useState } from 'preact/hooks';
import { asPositions, freeSpot } from '../../../figure/diagram/place.ts';
import type { Point } from '../../../figure/diagram/shape.ts';
import type { Positions } from '../../../kit/document/document.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import type { EditKind } from '../editing/props.ts';
import type { Subject, Typing } from '../editing/unfinished.ts';
import type { Edited } from '../editing/use-machine.ts';
import { endsText, ROLE_WORDS } from '../editing/wording.ts';
import * as changes from '../rewriting/changes.ts';
import { keyOf, keysOf, routineIn } from '../rewriting/rewrite.ts';
import { type ArrowPart, arrowId, type Part, type StatePart, stateId } from './picture.ts';
import type { Camera } from './use-camera.ts';
import type { Scenery } from './use-routed.ts';

/** Between the states of a PDA or a Turing machine, whose labels are long. */
const LABEL_ROOM = 170;

/** A state is being chosen: for a new arrow from `part`, or for one `end` of that arrow. */
export type Choosing =
  { part: StatePart; end?: undefined } | { part: ArrowPart; end: keyof changes.Ends };

interface Surroundings extends Subject {
  scenery?: Scenery;
  camera: Camera;
  /** Selects the part and gives it the focus; without one, the diagram gets it. */
  focus(id?: string): void;
}

export interface Actions {
  news: { text: string; isError?: boolean };
  choosing?: Choosing;
  say(text: string): void;
  addState(at?: Point): Promise<string | undefined>;
  moveState(part: StatePart, to: Point, kind?: EditKind): void;
  toggle(part: StatePart, role: changes.Role): void;
  remove(part: Part): void;
  beginTyping(part: Part): void;
  finishTyping(typing: Typing, text: string, isLeft: boolean): void;
  cancelTyping(): void;
  choose(choosing?: Choosing): void;
  finishChoosing(choosing: Choosing, name: string): void;
  tidy(): void;
}

export function useActions(surroundings: Surroundings): Actions {
  const { machine, sketch, routine, entries, scenery, camera, focus } = surroundings;
  const typing = entries.form;
  const setTyping = (change: (typing?: Typing) => Typing | undefined): void =>
    entries.changeForm(routine.name, change);
  const [news, setNews] = useState<Actions['news']>({ text: '' });
  const [choosing, setChoosing] = useState<Choosing>();
  const say = (text: string): void => setNews({ text });
  const nodes = scenery?.routed.nodes ?? [];

  /** From the first edit on, every state stays where it is seen. */
  function places(...moved: [name: string, place: Point][]): Positions {
    camera.hold();
    const seen = (scenery?.picture.keys ?? []).map(
      (key, index) => [key, nodes[index] ?? camera.area] as const,
    );
    return asPositions([
      ...seen,
      ...moved.map(([name, place]) => [keyOf(routine, name), place] as const),
    ]);
  }

  function otherPlaces(): Positions {
    const others = new Set(
      keysOf({ ...sketch, routines: sketch.routines.filter((other) => other !== routine) }),
    );
    return Object.fromEntries(Object.entries(machine.positions).filter(([key]) => others.has(key)));
  }

  const edit = (change: changes.Edit, kept = places()): Promise<Edited> =>
    machine.edit(changes.within(routine.name, change), { places: kept });

  async function perform(change: changes.Edit, done: string, kept?: Positions): Promise<boolean> {
    const { error } = await edit(change, kept);
    setNews({ text: error ?? done, isError: !!error });
    return !error;
  }

  function open(next: Typing): void {
    if (typing?.error || (typing?.isRestored && typing.text))
      setNews({ text: 'Mend or cancel what you were typing first.', isError: true });
    else setTyping(() => next);
    camera.hold();
  }

  function label(ends: changes.Ends, isAdding: boolean): void {
    const typed = changes.typedLabel(sketch.kind, routine, ends);
    // The awaited arrow would have Graphviz move everything. A state just added has fixed all places.
    if (scenery?.isArranged && scenery.picture.parts.has(stateId(ends.to)))
      machine.place({ positions: { ...otherPlaces(), ...places() } }, 'moving');
    open({ ends, initial: typed && isAdding ? typed + changes.gapOf(sketch.kind) : typed });
  }

  function close(closed: Typing, id?: string | false): void {
    setTyping((now) => (now?.ends === closed.ends && now?.name === closed.name ? undefined : now));
    if (id !== false) focus(id);
  }

  return {
    news,
    choosing,
    say,
    async addState(at) {
      const name = changes.freshName(routine);
      const place =
        at ??
        freeSpot(
          nodes,
          nodes.at(-1) ?? { ...camera.area, x: camera.area.x - camera.area.width / 3 },
          camera.area,
          editingOf(sketch.kind).hasLines && camera.area.width > 3 * LABEL_ROOM
            ? LABEL_ROOM
            : undefined,
        );
      if (!(await perform(changes.addState(name), `Added ${name}.`, places([name, place]))))
        return undefined;
      focus(stateId(name));
      return name;
    },
    moveState({ name }, to, kind) {
      machine.place({ positions: { ...otherPlaces(), ...places([name, to]) } }, kind);
    },
    toggle({ name, roles }, role) {
      const isOn = !roles.includes(role);
      const words = role === 'start' ? 'the start' : ROLE_WORDS[role].adjective;
      void perform(
        changes.setRole(name, role, isOn),
        `${name} is ${isOn ? 'now' : 'no longer'} ${words}.`,
      );
    },
    async remove(part) {
      const isDone = await (part.type === 'state'
        ? perform(changes.deleteState(part.name), `Deleted ${part.name} and its arrows.`)
        : perform(changes.setLabel(part, ''), `Deleted the arrow ${endsText(part)}.`));
      if (isDone) focus(part.type === 'arrow' ? stateId(part.from) : undefined);
    },
    beginTyping(part) {
      if (part.type === 'arrow') label(part, false);
      else open({ name: part.name, initial: part.name });
    },
    async finishTyping(typed, text, isLeft) {
      const { name, ends } = typed;
      const own = ends && (text.trim() ? arrowId(ends) : stateId(ends.from));
      if (text.trim() === typed.initial.trim())
        return close(typed, !isLeft && (own ?? stateId(name ?? '')));
      const edited = await edit(
        ends ? changes.setLabel(ends, text) : changes.renameState(name, text),
      );
      if (!edited.sketch) return setTyping(() => ({ ...typed, text, error: edited.error }));
      const after = routineIn(edited.sketch, routine.name);
      const renamed =
        after?.states[routine.states.findIndex((state) => state.name === name)]?.name ?? '';
      if (!ends) say(`Renamed ${name} to ${renamed}.`);
      else say(`${text.trim() ? 'Labelled' : 'Deleted'} the arrow ${endsText(ends)}.`);
      close(typed, !isLeft && (own ?? stateId(renamed)));
    },
    cancelTyping() {
      if (!typing) return;
      const { ends, name } = typing;
      close(typing, ends && typing.initial ? arrowId(ends) : stateId(ends?.from ?? name ?? ''));
    },
    choose(next) {
      setChoosing(next);
      const part = (next ?? choosing)?.part;
      if (part) focus(next?.end ? stateId(next.part[next.end]) : part.id);
      say(next ? 'Go to a state with the arrow keys, and press Enter.' : '');
    },
    async finishChoosing({ part, end }, name) {
      setChoosing(undefined);
      if (!end) return label({ from: part.name, to: name }, true);
      const ends = { from: part.from, to: part.to, [end]: name };
      if (await perform(changes.reattach(part, end, name), `The arrow now goes ${endsText(ends)}.`))
        focus(arrowId(ends));
    },
    tidy() {
      const positions = otherPlaces();
      const curves = machine.curves?.filter(({ from }) => Object.hasOwn(positions, from));
      machine.place({ positions, curves: curves?.length ? curves : undefined });
      camera.fit();
      say('Laid out afresh.');
    },
  };
}
