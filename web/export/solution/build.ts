// Any operation's worked solution, made from its trace alone.
import type { Item, PanelInfo, Request, Rich, Success } from '../../../wasm/index.ts';
import { tableItems } from '../../diagram/move-table.ts';
import type { Job } from '../../lesson/types.ts';
import { justBefore, Timeline } from '../../player/timeline.ts';
import { plainText } from '../../views/typeset.ts';
import type { Positions } from '../../workbench/document.ts';
import { draw, type LayOut, routineOf } from '../draw.ts';
import type { ExportProps } from '../ExportMenu.tsx';
import { graphOf } from '../figure.ts';
import { capitalised, counted } from '../text.ts';
import { exhibitsOf, shortened, tableExhibit } from './exhibits.ts';
import {
  omission,
  type Phase,
  phasesOf,
  phasesToTell,
  roomPerPhase,
  struckIn,
  tell,
} from './phases.ts';
import type { Block, Exhibit, Section, Solution } from './types.ts';

export interface Tools {
  /** Throws if the engine refuses. */
  call(request: Request): Promise<Success>;
  layOut: LayOut;
}

/** A longer input or result is not set out. */
const LONGEST_TEXT = 60_000;
/** More than this cannot be read at the width of a page. */
const MOST_DRAWN = { diagram: 32, tree: 250 };
const CONCLUSION = /^the (verdict|answer)$/;

interface View {
  panel: PanelInfo;
  items: Item[];
  /** What a diagram is laid out for. */
  basis?: Item[];
  positions?: Positions;
  gone?: Item[];
}

async function exhibit(tools: Tools, view: View): Promise<Exhibit[]> {
  const { panel, items, basis, positions, gone = [] } = view;
  const { kind, title } = panel;
  if (kind !== 'diagram' && kind !== 'tree') {
    const all = [...items, ...gone].sort((a, b) => a.order - b.order);
    return exhibitsOf(panel, all, new Set(gone.map(({ id }) => id)));
  }
  const size = graphOf(items).nodes.length;
  if (!size) return [];
  const figure =
    size <= MOST_DRAWN[kind]
      ? await draw(items, tools.layOut, { basis, positions, routine: routineOf(panel) })
      : undefined;
  if (kind === 'tree') {
    const remark = `The tree has ${counted(size, 'node')}, too many to draw.`;
    return [
      figure ? { form: 'picture', title, figure } : { form: 'lines', title, lines: [], remark },
    ];
  }
  const marks = new Map();
  const moves = tableItems({ panel, items, ever: items, marks, picks: marks }, marks);
  const table = tableExhibit({ ...panel, kind: 'table', accepting: 'star' }, moves);
  return [figure ? { form: 'picture', title, figure, table } : table];
}

/** The same for two exhibits that show the same thing, whatever their titles and layouts. */
function contentOf(shown: Exhibit): string {
  if (shown.form !== 'picture')
    return JSON.stringify(shown.form === 'grid' ? shown.rows : shown.lines);
  const { nodes, edges } = shown.figure;
  const names = new Map(nodes.map(({ id, label }) => [id, plainText(label)]));
  return JSON.stringify([
    nodes.map(({ id, start, accept }) => [names.get(id), !!start, !!accept]),
    edges
      .map(({ from, to, lines }) => [names.get(from), names.get(to), lines.map(plainText)].join())
      .sort(),
  ]);
}

/** An input or a result, as the engine reads it. */
async function modelBlocks(
  tools: Tools,
  text: string,
  name: string,
  alphabet?: string,
  positions?: Positions,
): Promise<Block[]> {
  if (text.length > LONGEST_TEXT) {
    const size = counted(text.split('\n').length, 'line');
    return [{ form: 'omission', text: `${name || 'This'} is too long to set out here (${size}).` }];
  }
  const reply = await tools.call({
    op: 'parse',
    inputs: [text],
    options: { alphabet },
    output: 'steps',
  });
  const { model, panels = [], steps = [] } = reply;
  if (model?.kind === 'regex') {
    return [
      {
        form: 'lines',
        title: [name],
        lines: [{ lead: [], text: [['formula', model.text]], note: [] }],
      },
    ];
  }
  const timeline = new Timeline(steps);
  const blocks: Block[] = [];
  for (const [index, panel] of panels.entries()) {
    const items = timeline.at(panel.id, steps.length);
    const titled = index ? panel : { ...panel, title: [name] };
    blocks.push(...(await exhibit(tools, { panel: titled, items, positions })).map(shortened));
  }
  return [...blocks, ...steps.map(({ rich }): Block => ({ form: 'paragraph', text: rich }))];
}

function settings({ operation }: Success, { options }: Job): Block[] {
  const known = [
    ...(operation?.options ?? []),
    { name: 'alphabet', label: 'Alphabet', choices: [] },
  ];
  return known.flatMap(({ name, label, choices }) => {
    const value = options[name];
    if (!label || value === undefined || (!value && name !== 'word')) return [];
    const choice = choices.find((each) => each.value === value)?.label;
    const shown: Rich = choice ? [choice] : value ? [['symbol', value]] : ['the empty word'];
    return [{ form: 'paragraph', text: [`${label}: `, ...shown] }];
  });
}

/** Shows the panels that a phase changed, but never the same thing twice in a row. */
class Gallery {
  readonly #tools: Tools;
  readonly #panels: PanelInfo[];
  readonly #timeline: Timeline;
  readonly #given: Set<string>;
  readonly #shown = new Map<string, Exhibit>();

  constructor(tools: Tools, { panels = [], steps = [] }: Success, problem: Block[]) {
    this.#tools = tools;
    this.#panels = panels.filter(({ kind }) => kind !== 'forks' && kind !== 'spacetime');
    this.#timeline = new Timeline(steps);
    this.#given = new Set(problem.flatMap((block) => ('title' in block ? [contentOf(block)] : [])));
  }

  #view(panel: PanelInfo, phase: Phase): View {
    const items = this.#timeline.at(panel.id, justBefore(phase.first + phase.steps.length));
    if (panel.kind === 'diagram' && !panel.redrawn)
      return { panel, items, basis: this.#timeline.ever(panel.id) };
    if (panel.kind !== 'grammar') return { panel, items };
    const before = this.#timeline.at(panel.id, justBefore(phase.first));
    const gone = struckIn(phase, panel.id, before, items);
    // A grammar that is yet to be written has nothing to show.
    const isBare = ![...items, ...gone].some(({ type }) => type === 'body');
    return { panel, items: isBare ? [] : items, gone };
  }

  /** Undefined if it is nothing new. A list that has only grown gives its new lines. */
  #news(place: string, panel: PanelInfo, now: Exhibit): Exhibit | undefined {
    const last = this.#shown.get(place);
    this.#shown.set(place, now);
    if (panel.kind === 'tape')
      return JSON.stringify(last) === JSON.stringify(now) ? undefined : now;
    if (last ? contentOf(last) === contentOf(now) : this.#given.has(contentOf(now)))
      return undefined;
    if (panel.kind === 'grammar' || last?.form !== 'lines' || now.form !== 'lines') return now;
    const kept = last.lines.length;
    if (kept < 4 || contentOf({ ...now, lines: now.lines.slice(0, kept) }) !== contentOf(last))
      return now;
    return { ...now, title: [...now.title, ', continued'], lines: now.lines.slice(kept) };
  }

  /** `since` has the phases whose changes are yet to be shown, this one included. */
  async after(phase: Phase, since: Phase[]): Promise<Exhibit[]> {
    const changed = new Set(
      since.flatMap(({ steps }) =>
        steps.flatMap(({ changes }) => changes.map(({ panel }) => panel)),
      ),
    );
    const exhibits: Exhibit[] = [];
    for (const panel of this.#panels.filter(({ id }) => changed.has(id))) {
      for (const [index, now] of (await exhibit(this.#tools, this.#view(panel, phase))).entries()) {
        const news = this.#news(`${panel.id} ${index}`, panel, now);
        if (news) exhibits.push(shortened(news));
      }
    }
    return exhibits;
  }
}

async function working(tools: Tools, reply: Success, problem: Block[]): Promise<Section[]> {
  const phases = phasesOf(reply.steps ?? []);
  const told = phasesToTell(phases);
  const room = roomPerPhase(told);
  const gallery = new Gallery(tools, reply, problem);
  const sections: Section[] = [];
  let next = 0;
  for (const phase of told) {
    if (phase.first > next) sections.at(-1)?.blocks.push(omission(next, phase.first));
    const since = phases.filter(({ first }) => first >= next && first <= phase.first);
    const blocks = [...tell(phase, room), ...(await gallery.after(phase, since))];
    sections.push({ heading: capitalised(phase.name), blocks });
    next = phase.first + phase.steps.length;
  }
  return sections;
}

const ENDINGS = {
  accept: 'the machine accepts',
  reject: 'the machine rejects',
  loops: 'the machine is known to run for ever',
  undecided: 'the machine is still running, so there is no verdict',
};

async function result(tools: Tools, reply: Success, job: Job): Promise<Block[]> {
  const { text, facts, panels = [], steps = [] } = reply;
  if (text !== undefined) return modelBlocks(tools, text, '', job.options.alphabet);
  if (facts.verdict && panels.some((panel) => panel.kind === 'spacetime' && !panel.tellsEnd)) {
    const ending = `After ${counted(facts.moves ?? 0, 'move')} ${ENDINGS[facts.verdict]}.`;
    return [
      { form: 'omission', text: 'The rest of the run is left out.' },
      { form: 'paragraph', text: [ending] },
    ];
  }
  const conclusion = steps.findLast(({ phase }) => CONCLUSION.test(phase));
  return conclusion && conclusion !== steps.at(-1)
    ? [{ form: 'paragraph', text: conclusion.rich }]
    : [];
}

/** Without a job, it sets out the document alone. */
export async function buildSolution(
  tools: Tools,
  { name, drawn, alphabet, job }: ExportProps,
): Promise<Solution> {
  if (!job) {
    const blocks = await modelBlocks(tools, drawn.text, '', alphabet, drawn.positions);
    return { title: name, sections: [{ heading: '', blocks }] };
  }
  const reply = await tools.call({ ...job, output: 'steps' });
  const problem: Block[] = [];
  for (const [index, text] of job.inputs.entries()) {
    const label = reply.operation?.inputs[index] ?? 'Input';
    const positions = text === drawn.text ? drawn.positions : undefined;
    problem.push(...(await modelBlocks(tools, text, label, job.options.alphabet, positions)));
  }
  problem.push(...settings(reply, job));
  const sections = [
    { heading: 'The problem', blocks: problem },
    ...(await working(tools, reply, problem)),
    { heading: 'Result', blocks: await result(tools, reply, job) },
  ].filter(({ blocks }) => blocks.length);
  if (
    sections.some(({ blocks }) =>
      blocks.some((block) => block.form === 'omission' || ('remark' in block && block.remark)),
    )
  ) {
    problem.unshift({
      form: 'omission',
      text: 'This solution is abridged. Each cut is marked where it is made.',
    });
  }
  return { title: `${name} – ${reply.operation?.title ?? job.op}`, sections };
}
