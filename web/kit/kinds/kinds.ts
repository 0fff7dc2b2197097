import type { Model, Sketch } from '../../../wasm/index.ts';
import { fa } from './fa.ts';
import { grammar } from './grammar.ts';
import type { Build, Editing, Kind, MachineKind, WrittenKind } from './kind.ts';
import { pda } from './pda.ts';
import { regex } from './regex.ts';
import { tm } from './tm.ts';

const BY_NAME: {
  [Own in Model as Own['kind']]: Own['kind'] extends Sketch['kind']
    ? MachineKind<Own>
    : WrittenKind<Own>;
} = { fa, regex, grammar, pda, tm };

/** In the order of the course. */
export const KINDS: Kind[] = Object.values(BY_NAME);

export const BUILDS = new Map<string, Build>(KINDS.flatMap(({ builds }) => Object.entries(builds)));

/** By its name or one of its builds. What is not known yet is taken for an automaton. */
export const kindOf = (named = ''): Kind =>
  KINDS.find(({ name, builds }) => name === named || Object.hasOwn(builds, named)) ?? fa;

export const editingOf = (kind: Sketch['kind']): Editing => BY_NAME[kind].editing;
