// The name or label that is being typed in the diagram, from opening its form to the edit.
import type { RefObject } from 'preact';
import { useRef } from 'preact/hooks';
import { conventions } from '../../../kit/settings/conventions.ts';
import { emptyLabel, readingOf } from '../editing/labels.ts';
import { isChanged, type Subject, type Typing } from '../editing/unfinished.ts';
import { afterDrawing, useHeldPress } from '../editing/use-held-press.ts';
import type { Edited } from '../editing/use-machine.ts';
import { endsText } from '../editing/wording.ts';
import * as changes from '../rewriting/changes.ts';
import type { Choice, Meanings } from '../rewriting/meanings.ts';
import { routineIn } from '../rewriting/rewrite.ts';
import { arrowId, stateId } from './picture.ts';
import type { News } from './use-actions.ts';
import type { Camera } from './use-camera.ts';

interface Surroundings extends Subject {
  typing?: Typing;
  canvas: RefObject<SVGSVGElement | null>;
  camera: Camera;
  edit(change: changes.Edit, meanings?: Meanings): Promise<Edited>;
  tell(news: News): void;
  focus(id?: string): void;
}

export interface Typist {
  rename(name: string): void;
  /** With `isAdding`, the field is ready for one more move. */
  label(ends: changes.Ends, isAdding?: boolean): void;
  type(text: string): void;
  done(choice?: Choice): void;
  /** As `done`, but the focus is wanted elsewhere. Whether the form has closed. */
  leave(): Promise<boolean>;
  cancel(): void;
}

/** It was refused, and has not been typed in since. */
const isRefused = ({ error, isRetyped }: Typing): boolean => !!error && !isRetyped;
const isEmpty = ({ text, initial }: Typing): boolean => !(text ?? initial).trim();

export function useTyping(surroundings: Surroundings): Typist {
  const { sketch, routine, entries, typing, canvas, camera, edit, tell, focus } = surroundings;
  const underWay = useRef<Promise<boolean> | undefined>(undefined);
  const setTyping = (change: (now?: Typing) => Typing | undefined): void =>
    entries.changeForm(routine.name, change);

  function open(next: Typing): void {
    const { form } = entries;
    if (form && isChanged(form))
      tell({ text: 'Finish or cancel what you were typing first.', isError: true });
    else setTyping(() => next);
    camera.hold();
  }

  /** Gives the id of what was edited. */
  async function rename(name: string, text: string): Promise<string | Edited> {
    const edited = await edit(changes.renameState(name, text));
    const index = routine.states.findIndex((state) => state.name === name);
    const renamed = routineIn(edited.sketch, routine.name)?.states[index]?.name;
    if (renamed === undefined) return edited;
    tell({ text: `Renamed ${name} to ${renamed}.` });
    return stateId(renamed);
  }

  async function label(
    ends: changes.Ends,
    typed: string,
    meant?: Meanings,
  ): Promise<string | Edited> {
    const { allowsEmptyMoves } = surroundings;
    const text = typed.trim() || emptyLabel(sketch, allowsEmptyMoves, conventions.value.emptyWord);
    if (typeof text !== 'string') return { error: text.text, choices: text.choices };
    const edited = await edit(changes.setLabel(ends, text), meant);
    const after = routineIn(edited.sketch, routine.name);
    if (!after) return edited;
    const read = changes.typedLabel(sketch.kind, after, ends);
    const reading = meant ? undefined : readingOf(sketch, typed, read);
    const between = after.states.slice(routine.states.length).map(({ name }) => name);
    if (reading) tell({ ...reading, about: edited.sketch, ends });
    else if (meant && between.length) {
      tell({
        text: `A move reads one symbol, so the word goes by way of ${between.join(', ')}.`,
        about: edited.sketch,
      });
      void afterDrawing().then(camera.fit);
    } else tell({ text: `Labelled the arrow ${endsText(ends)}.` });
    return read ? arrowId(ends) : stateId(ends.from);
  }

  async function enter(typed: Typing, isLeft: boolean, choice?: Choice): Promise<boolean> {
    const { name, ends, initial } = typed;
    const text = choice?.text ?? typed.text ?? initial;
    let result: string | Edited = ends ? arrowId(ends) : stateId(name);
    if (!text.trim() || text.trim() !== initial.trim())
      result = await (ends ? label(ends, text, choice?.meanings) : rename(name, text));
    if (typeof result !== 'string') {
      const { error, choices } = result;
      setTyping((now) => now && { ...now, error, choices, isRetyped: undefined });
      return false;
    }
    setTyping(() => undefined);
    if (!isLeft) focus(result);
    return true;
  }

  function finish(isLeft: boolean, choice?: Choice): Promise<boolean> {
    if (!typing) return Promise.resolve(true);
    underWay.current ??= enter(typing, isLeft, choice).finally(() => {
      underWay.current = undefined;
    });
    return underWay.current;
  }

  // A press outside takes the label in first. If that is refused, a button's press is spent on showing why.
  useHeldPress({
    holds(target) {
      if (!typing || canvas.current?.contains(target) || target.closest('.in-place')) return false;
      if (typing.isRestored && isEmpty(typing)) return false;
      return !isRefused(typing) || !!underWay.current;
    },
    async finish(target) {
      const editor = canvas.current?.closest('.machine-editor');
      if ((await finish(true)) || !target.closest('button') || editor?.contains(target))
        return true;
      const field = editor?.querySelector<HTMLElement>('.in-place textarea');
      field?.blur();
      field?.focus({ preventScroll: true }); // the form then brings itself into sight
      return false;
    },
  });

  return {
    rename: (name) => open({ name, initial: name }),
    label(ends, isAdding) {
      const typed = changes.typedLabel(sketch.kind, routine, ends);
      open({ ends, initial: typed && isAdding ? typed + changes.gapOf(sketch.kind) : typed });
    },
    type(text) {
      const fresh = { text, isRetyped: true, isRestored: undefined, choices: undefined };
      // A question is about the old text, while a reason helps to mend it.
      setTyping((now) => now && { ...now, ...fresh, error: now.choices ? undefined : now.error });
    },
    done: (choice) => void finish(false, choice),
    leave: () => (typing && isRefused(typing) ? Promise.resolve(false) : finish(true)),
    cancel() {
      if (!typing) return;
      const { ends, name } = typing;
      setTyping(() => undefined);
      tell({ text: '' });
      focus(ends && typing.initial ? arrowId(ends) : stateId(ends?.from ?? name ?? ''));
    },
  };
}
