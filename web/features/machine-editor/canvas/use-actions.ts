// What can be done in the diagram, whether by finger, mouse or key, and what is said about it.

import type { RefObject } from 'preact';
import { useState } from 'preact/hooks';
import type { Sketch } from '../../../../wasm/index.ts';
import type { Curving } from '../../../../wasm/protocol/file-types.ts';
import { withCurve } from '../../../figure/diagram/own-curves.ts';
import { asPositions, freeSpot } from '../../../figure/diagram/place.ts';
import type { Point } from '../../../figure/diagram/shape.ts';
import type { Positions } from '../../../kit/document/document.ts';
import { editingOf } from '../../../kit/kinds/kinds.ts';
import type { Saying } from '../editing/labels.ts';
import type { EditKind } from '../editing/props.ts';
import type { Subject, Typing } from '../editing/unfinished.ts';
import type { Edited, EditOptions } from '../editing/use-machine.ts';
import { endsText, ROLE_WORDS } from '../editing/wording.ts';
import * as changes from '../rewriting/changes.ts';
import type { Choice } from '../rewriting/meanings.ts';
import { keyOf, keysOf } from '../rewriting/rewrite.ts';
import { freshName } from '../rewriting/writing.ts';
import { type ArrowPart, arrowId, type Part, type StatePart, stateId } from './picture.ts';
import type { Camera } from './use-camera.ts';
import type { Scenery } from './use-routed.ts';
import { type Typist, useTyping } from './use-typing.ts';

/** Between the states of a PDA or a Turing machine, whose labels are long. */
const LABEL_ROOM = 170;

/** A state is being chosen: for a new arrow from `part`, or for one `end` of that arrow. */
export type Choosing =
  { part: StatePart; end?: undefined } | { part: ArrowPart; end: keyof changes.Ends };

/** What was last done. Only a screen reader is told, unless it is an error or `about` a sketch. */
export interface News extends Saying {
  isError?: boolean;
  /** It is shown for as long as the machine is this one. */
  about?: Sketch;
  /** The arrow that its choices would label afresh. */
  ends?: changes.Ends;
}

interface Surroundings extends Subject {
  typing?: Typing;
  canvas: RefObject<SVGSVGElement | null>;
  scenery?: Scenery;
  camera: Camera;
  /** Selects the part and gives it the focus; without one, the diagram gets it. */
  focus(id?: string): void;
}

export interface Actions {
  news: News;
  typist: Typist;
  choosing?: Choosing;
  say(text: string): void;
  addState(at?: Point): Promise<string | undefined>;
  moveState(part: StatePart, to: Point, kind?: EditKind): void;
  toggle(part: StatePart, role: changes.Role): void;
  /** Without a change, the layout shapes the arrow and places its label again. */
  curve(part: ArrowPart, change?: Curving, kind?: EditKind): void;
  /** Then the part with the id `next` is selected, or none. */
  remove(part: Part, next?: string): void;
  beginTyping(part: Part): void;
  reread(choice: Choice): void;
  choose(choosing?: Choosing): void;
  finishChoosing(choosing: Choosing, name: string): void;
  tidy(): void;
}

export function useActions(surroundings: Surroundings): Actions {
  const { machine, sketch, routine, scenery, camera, focus } = surroundings;
  const [told, setNews] = useState<News>({ text: '' });
  const news = told.about && told.about !== sketch ? { text: '' } : told;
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

  const edit = (change: changes.Edit, options?: EditOptions): Promise<Edited> =>
    machine.edit(changes.within(routine.name, change), { places: places(), ...options });

  async function perform(
    change: changes.Edit,
    done: string,
    options?: EditOptions,
  ): Promise<boolean> {
    const { error } = await edit(change, options);
    setNews({ text: error ?? done, isError: !!error });
    return !error;
  }

  const keysAt = ({ from, to }: changes.Ends): changes.Ends => ({
    from: keyOf(routine, from),
    to: keyOf(routine, to),
  });
  const uncurved = (ends: changes.Ends): EditOptions => ({
    curves: (now) => withCurve(now, keysAt(ends)),
  });
  const typist = useTyping({
    ...surroundings,
    edit: (change, meanings) => edit(change, { meanings }),
    tell: setNews,
  });

  return {
    news,
    typist,
    choosing,
    say,
    async addState(at) {
      const name = freshName(routine);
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
      const options = { places: places([name, place]) };
      if (!(await perform(changes.addState(name), `Added ${name}.`, options))) return undefined;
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
    curve(part, change, kind) {
      const curves = withCurve(machine.curves, keysAt(part), change);
      machine.place({ positions: { ...otherPlaces(), ...places() }, curves }, kind);
      say(`The arrow ${endsText(part)} ${change ? 'has moved' : 'is laid out afresh'}.`);
    },
    async remove(part, next) {
      const isDone = await (part.type === 'state'
        ? perform(changes.deleteState(part.name), `Deleted ${part.name} and its arrows.`)
        : perform(
            changes.setLabel(part, ''),
            `Deleted the arrow ${endsText(part)}.`,
            uncurved(part),
          ));
      if (isDone) focus(next);
    },
    beginTyping(part) {
      if (part.type === 'arrow') typist.label({ from: part.from, to: part.to });
      else typist.rename(part.name);
    },
    async reread({ text = '', meanings }) {
      const { ends } = news;
      if (!ends) return;
      if (!(await perform(changes.setLabel(ends, text), 'Changed the arrow.', { meanings })))
        return;
      camera.fit();
      focus(stateId(ends.from));
    },
    choose(next) {
      setChoosing(next);
      const part = (next ?? choosing)?.part;
      if (part) focus(next?.end ? stateId(next.part[next.end]) : part.id);
      say(next ? 'Go to a state with the arrow keys, and press Enter.' : '');
    },
    async finishChoosing({ part, end }, name) {
      setChoosing(undefined);
      if (!end) return typist.label({ from: part.name, to: name }, true);
      const ends = { from: part.from, to: part.to, [end]: name };
      const done = `The arrow now goes ${endsText(ends)}.`;
      if (
        name === part[end] ||
        (await perform(changes.reattach(part, end, name), done, uncurved(part)))
      )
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
