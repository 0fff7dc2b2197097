// Any operation's worked solution, made from its trace alone.

import type { Rich, Success } from '../../../../wasm/index.ts';
import { Timeline } from '../../../figure/scene/timeline.ts';
import type { OpenDocument, Placement } from '../../../kit/document/document.ts';
import type { Job } from '../../../kit/job.ts';
import { kindOf } from '../../../kit/kinds/kinds.ts';
import { capitalised, counted } from '../../../kit/wording.ts';
import { shortened } from './exhibits.ts';
import { exhibit, Gallery, type Tools } from './gallery.ts';
import { omission, phasesOf, phasesToTell, roomPerPhase, tell } from './phases.ts';
import type { Block, Line, Section, Solution } from './types.ts';

/** A longer input or result is not set out. */
const LONGEST_TEXT = 60_000;

/** An input or a result, as the engine reads it. */
async function modelBlocks(
  tools: Tools,
  text: string,
  name: string,
  alphabet?: string,
  placement?: Placement,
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
  if (model && 'text' in model && kindOf(model.kind).shownAs === 'formula') {
    const line: Line = { lead: [], text: [['formula', model.text]], note: [] };
    return [shortened({ form: 'lines', title: [name], lines: [line] })];
  }
  const timeline = new Timeline(steps);
  const blocks: Block[] = [];
  for (const [index, panel] of panels.entries()) {
    const items = timeline.at(panel.id, steps.length);
    const titled = index ? panel : { ...panel, title: [name] };
    blocks.push(...(await exhibit(tools, { panel: titled, items, placement })).map(shortened));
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
  const conclusion = steps.findLast(({ phaseId }) => phaseId === 'verdict' || phaseId === 'answer');
  return conclusion && conclusion !== steps.at(-1)
    ? [{ form: 'paragraph', text: conclusion.rich }]
    : [];
}

const isCut = (block: Block): boolean =>
  block.form === 'omission' || ('remark' in block && !!block.remark);

/** Without a job, it sets out the document alone. */
export async function buildSolution(
  tools: Tools,
  { name, drawn, alphabet, job }: OpenDocument,
): Promise<Solution> {
  if (!job) {
    const blocks = await modelBlocks(tools, drawn.text, '', alphabet, drawn);
    return { title: name, sections: [{ heading: '', blocks }], isAbridged: blocks.some(isCut) };
  }
  const reply = await tools.call({ ...job, output: 'steps' });
  const problem: Block[] = [];
  for (const [index, text] of job.inputs.entries()) {
    const label = reply.operation?.inputs[index] ?? 'Input';
    const placement = text === drawn.text ? drawn : undefined;
    problem.push(...(await modelBlocks(tools, text, label, job.options.alphabet, placement)));
  }
  problem.push(...settings(reply, job));
  const sections = [
    { heading: 'The problem', blocks: problem },
    ...(await working(tools, reply, problem)),
    { heading: 'Result', blocks: await result(tools, reply, job) },
  ].filter(({ blocks }) => blocks.length);
  const isAbridged = sections.some(({ blocks }) => blocks.some(isCut));
  if (isAbridged) {
    problem.unshift({
      form: 'omission',
      text: 'This solution is abridged. Each cut is marked where it is made.',
    });
  }
  return { title: `${name} – ${reply.operation?.title ?? job.op}`, sections, isAbridged };
}
