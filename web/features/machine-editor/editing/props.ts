import type { ComponentChildren } from 'preact';
import type { Drawn } from '../../../kit/document/document.ts';
import type { Role } from '../../editor/use-box.ts';

export type EditorView = 'diagram' | 'table' | 'text';

/** Edits of one kind that follow each other closely belong to one step of undo. */
export type EditKind = 'typing' | 'moving';

export interface MachineEditorProps {
  value: Drawn;
  /** Without a kind, the edit is a step of undo by itself. */
  onChange(value: Drawn, kind?: EditKind): void;
  view: EditorView;
  onViewChange(view: EditorView): void;
  /** What is typed but is not in the machine yet, as `onUnfinished` last gave it. */
  unfinished: unknown;
  onUnfinished(unfinished: unknown): void;
  /** Names the first entry that is to be seen but is not in the text, which a verdict must not pass over. */
  onPending?(name?: string): void;
  /** What judges the text, if that bears on how it is read. */
  role?: Role;
  /** Even on a phone, an expression or a grammar starts with its picture open. */
  showsPicture?: boolean;
  /** Names the text field. */
  label?: string;
  /** As the engine's option: symbols that belong to the machine whether it uses them or not. */
  alphabet?: string;
  /** What an empty text is to become, as an exercise's `build` names it. The default is `nfa`. */
  build?: string;
  /** The name of a state to point at. */
  highlight?: string;
  placeholder?: string;
  /** Symbol keys for the text, before those that suit `build`. */
  keys?: string[];
  /** The text is still a starter, so there is nothing to remark on. */
  isUntouched?: boolean;
  /** Buttons to stand beside the switch between the views. */
  tools?: ComponentChildren;
}
