// The format of JFLAP 4 to 7.1.
import { checkLimit } from '../protocol/refusal.ts';
import {
  type Diagram,
  MOST_TAPES,
  type Saved,
  type SavedState,
  type SavedTm,
  type TmLabel,
  unknownKind,
} from './saved.ts';
import { child, children, type Element, field, pointIn, type XmlFile } from './xml.ts';

function readDiagram<Label>(
  file: XmlFile,
  holder: Element,
  labelOf: (transition: Element) => Label,
  innerOf?: (block: Element) => Diagram<TmLabel> | undefined,
): Diagram<Label> {
  const machine = child(holder, 'automaton') ?? holder;
  const states = new Map<number, SavedState>();
  let startId = -Infinity;
  for (const element of children(machine).filter(
    ({ name }) => name === 'state' || name === 'block',
  )) {
    const id = Number.parseInt(element.attributes.id ?? '', 10);
    if (Number.isNaN(id)) throw file.faultAt(element, 'this state has no number as its id');
    if (states.has(id)) throw file.faultAt(element, `two states have the id ${id}`);
    const name = element.attributes.name ?? field(element, 'name');
    states.set(id, {
      name: name.trim() ? name : `q${id}`,
      at: pointIn(element),
      label: field(element, 'label'),
      final: Boolean(child(element, 'final')),
      inner: innerOf?.(element),
    });
    if (child(element, 'initial')) startId = Math.max(startId, id);
  }
  const end = (transition: Element, side: string): SavedState => {
    const state = states.get(Number.parseInt(field(transition, side), 10));
    if (state) return state;
    throw file.faultAt(
      child(transition, side) ?? transition,
      `this transition’s “${side}” is not the id of a state`,
    );
  };
  return {
    name: holder.name,
    states: [...states].sort(([a], [b]) => a - b).map(([, state]) => state),
    start: states.get(startId),
    moves: children(machine, 'transition').map((transition) => ({
      ...labelOf(transition),
      from: end(transition, 'from'),
      to: end(transition, 'to'),
      control: pointIn(transition, 'control'),
    })),
    notes: children(machine, 'note').map((note) => field(note, 'text')),
  };
}

function tmLabel(file: XmlFile, transition: Element, count: number): TmLabel {
  const onlyReads = transition.attributes.block === 'true';
  const tapes = Array.from({ length: count }, (_, tape) => {
    const [read = '', write = '', move = ''] = ['read', 'write', 'move'].map(
      (name) =>
        children(transition, name).find(
          ({ attributes }) => Number(attributes.tape ?? 1) === tape + 1,
        )?.text,
    );
    const isPattern = count === 1 && /^!|\}.$/su.test(read);
    const long = [isPattern ? '' : read, write].find((text) => [...text].length > 1);
    if (long)
      throw file.faultAt(transition, `a cell holds one character, not “${long.slice(0, 20)}”`);
    if (!/^[LRS]?$/.test(move)) throw file.faultAt(transition, 'a head moves L, R or S');
    return onlyReads ? { read, write: '~', move: 'S' } : { read, write, move: move || 'R' };
  });
  return { tapes };
}

function readTm(file: XmlFile, version: SavedTm['version']): SavedTm {
  const count = child(file.root, 'tapes');
  const tapes = Number(count?.text ?? 1);
  if (count && !(Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES)) {
    throw file.faultAt(count, `a machine has 1 to ${MOST_TAPES} tapes`);
  }
  const read = new Map<Element, Diagram<TmLabel>>();
  const open = new Set<Element>();
  const machineIn = (holder: Element): Diagram<TmLabel> => {
    const known = read.get(holder);
    if (known) return known;
    if (open.has(holder)) throw file.faultAt(holder, 'this building block contains itself');
    checkLimit(open.add(holder).size, 50, 'building blocks inside each other');
    const diagram = readDiagram(
      file,
      holder,
      (transition) => tmLabel(file, transition, tapes),
      innerOf,
    );
    open.delete(holder);
    read.set(holder, diagram);
    return diagram;
  };
  const innerOf = (block: Element): Diagram<TmLabel> | undefined => {
    const tag = field(block, 'tag');
    const holder = file.firstNamed.get(tag);
    // JFLAP 7.0 tags each plain state Machine0, Machine1 and so on.
    if (!holder && !/^(Machine\d+)?$/.test(tag)) {
      throw file.faultAt(block, `the building block “${tag.slice(0, 40)}” is not in the file`);
    }
    const inner = holder && machineIn(holder);
    return inner?.states.length ? inner : undefined;
  };
  return { kind: 'tm', diagram: machineIn(file.root), tapes, version };
}

export function readClassic(file: XmlFile, text: string): Saved {
  const { root } = file;
  const type = field(root, 'type').trim();
  switch (type) {
    case 'fa':
      return {
        kind: 'fa',
        diagram: readDiagram(file, root, (move) => ({ read: field(move, 'read') })),
      };
    case 'pda':
      return {
        kind: 'pda',
        bottom: 'Z',
        diagram: readDiagram(file, root, (move) => ({
          read: field(move, 'read'),
          pop: field(move, 'pop'),
          push: field(move, 'push'),
        })),
      };
    case 'turing':
    case 'turingbb':
      return readTm(file, /Created with JFLAP ([4-6]\.|7\.0)/.test(text) ? '7.0' : '7.1');
    case 'grammar':
      return {
        kind: 'grammar',
        rules: children(root, 'production').map((rule) => ({
          left: field(rule, 'left'),
          right: field(rule, 'right'),
        })),
      };
    case 're':
      return { kind: 'regex', expression: field(root, 'expression') };
    default:
      throw unknownKind(type);
  }
}
