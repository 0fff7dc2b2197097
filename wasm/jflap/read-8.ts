// The format of JFLAP 8 beta: nested <structure type="…"> elements, in any order.
import { isUntouched } from './control-points.ts';
import {
  BLANK,
  type Diagram,
  MOST_TAPES,
  type Point,
  type Saved,
  type SavedState,
  type SavedTm,
  unknownKind,
} from './saved.ts';
import { child, children, type Element, field, pointIn, type XmlFile } from './xml.ts';

const part = (parent: Element, type: string): Element | undefined =>
  children(parent, 'structure').find(({ attributes }) => attributes.type === type);

const alphabet = (parent: Element, type: string): string[] =>
  children(part(parent, type), 'symbol')
    .map(({ text }) => text)
    .filter(Boolean);

function unwrapped(structure: Element): Element {
  const isWrapper = /^(editor_panel|transition_graph)$/.test(structure.attributes.type ?? '');
  const inner = isWrapper && child(structure, 'structure');
  return inner ? unwrapped(inner) : structure;
}

// An entry of the maps of labels and notes: its text stands beside a state or a point.
const remarkIn = (entry: Element): string =>
  children(entry).find(({ name }) => name !== 'state' && name !== 'point')?.text ?? '';

const pairOf = (from: unknown, to: unknown): string => `${from} ${to}`;

/** By pair of ids, the control points that the author moved. */
function controlPoints(file: XmlFile, states: Map<number, SavedState>): Map<string, Point> {
  const all = children(file.firstNamed.get('control_point_map')).map((entry) => ({
    from: Number.parseInt(field(entry, 'from'), 10),
    to: Number.parseInt(field(entry, 'to'), 10),
    point: pointIn(child(entry, 'point')),
  }));
  const pairs = new Set(all.map(({ from, to }) => pairOf(from, to)));
  return new Map(
    all.flatMap(({ from, to, point }) => {
      const [tail, tip] = [states.get(from)?.at, states.get(to)?.at];
      return tail && tip && point && !isUntouched(tail, tip, point, pairs.has(pairOf(to, from)))
        ? [[pairOf(from, to), point]]
        : [];
    }),
  );
}

function readDiagram<Label>(
  file: XmlFile,
  machine: Element,
  labelOf: (transition: Element) => Label,
): Diagram<Label> {
  const idOf = (element: Element | undefined): number => Number.parseInt(field(element, 'id'), 10);
  const states = new Map<number, SavedState>();
  for (const element of children(part(machine, 'state_set'), 'state')) {
    const [id, name] = [idOf(element), field(element, 'name')];
    if (Number.isNaN(id)) throw file.faultAt(element, 'this state has no number as its id');
    if (states.has(id)) throw file.faultAt(element, `two states have the id ${id}`);
    states.set(id, { name: name.trim() ? name : `q${id}`, label: '', final: false });
  }
  const stateAt = (element: Element): SavedState => {
    const state = states.get(idOf(element));
    if (!state) throw file.faultAt(element, 'this names no state of the machine');
    return state;
  };
  const entries = (map: string): [SavedState | undefined, Element][] =>
    children(file.firstNamed.get(map)).map((entry) => [
      states.get(Number.parseInt(field(entry, 'state'), 10)),
      entry,
    ]);
  for (const [state, entry] of entries('state_point_map'))
    if (state) state.at = pointIn(child(entry, 'point'));
  for (const [state, entry] of entries('state_label_map')) if (state) state.label = remarkIn(entry);
  for (const element of children(part(machine, 'final_states'), 'state'))
    stateAt(element).final = true;
  const controls = controlPoints(file, states);
  return {
    name: '',
    states: [...states].sort(([a], [b]) => a - b).map(([, state]) => state),
    start: states.get(idOf(child(part(machine, 'start_state'), 'state'))),
    moves: children(part(machine, 'transition_set')).map((transition) => ({
      ...labelOf(transition),
      from: stateAt(child(transition, 'from') ?? transition),
      to: stateAt(child(transition, 'to') ?? transition),
      control: controls.get(pairOf(idOf(child(transition, 'from')), idOf(child(transition, 'to')))),
    })),
    notes: children(file.firstNamed.get('note_map')).map(remarkIn),
  };
}

function readTm(file: XmlFile, machine: Element): SavedTm {
  const tapes = Number(field(machine, 'tapes') || 1);
  if (!(Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES)) {
    throw file.faultAt(machine, `a machine has 1 to ${MOST_TAPES} tapes`);
  }
  const blank = field(part(machine, 'blank_symbol'), 'value') || BLANK;
  const diagram = readDiagram(file, machine, (transition) => ({
    tapes: Array.from({ length: tapes }, (_, tape) => {
      const [read = '', write = '', move = ''] = ['read', 'write', 'move'].map((name) =>
        field(transition, name + tape),
      );
      if (!/^[LRS]$/.test(move)) throw file.faultAt(transition, 'a head moves L, R or S');
      return { read: read === blank ? '' : read, write: write === blank ? '' : write, move };
    }),
  }));
  return { kind: 'tm', diagram, tapes, version: '8' };
}

export function readVersion8(file: XmlFile): Saved {
  const main = unwrapped(file.root);
  const symbols = alphabet(main, 'input_alph');
  switch (main.attributes.type) {
    case 'fsa':
      return {
        kind: 'fa',
        symbols,
        diagram: readDiagram(file, main, (move) => ({ read: field(move, 'input') })),
      };
    case 'pda':
      return {
        kind: 'pda',
        symbols,
        stackSymbols: alphabet(main, 'stack_alph'),
        bottom: field(part(main, 'BOS_symbol'), 'value') || 'Z',
        diagram: readDiagram(file, main, (move) => ({
          read: field(move, 'input'),
          pop: field(move, 'pop'),
          push: field(move, 'push'),
        })),
      };
    case 'turing':
      return readTm(file, main);
    case 'grammar':
      return {
        kind: 'grammar',
        rules: children(part(main, 'production_set'), 'production').map((rule) => ({
          left: field(rule, 'lhs'),
          right: field(rule, 'rhs'),
        })),
        declared: {
          start: field(part(main, 'start_var'), 'value'),
          variables: alphabet(main, 'variable_alph'),
          terminals: alphabet(main, 'terminal_alph'),
        },
      };
    case 'regex':
      return { kind: 'regex', symbols, expression: field(part(main, 'exp'), 'exp') };
    default:
      throw unknownKind(main.attributes.type ?? '');
  }
}
