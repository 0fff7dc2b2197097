// What must hold of any operation's walkthrough.
import { expect } from 'vitest';
import { answer, call } from './engine.js';

export const plain = (rich) => rich.map((span) => (Array.isArray(span) ? span[1] : span)).join('');

/** The items that a panel holds after the last step. */
export function finalItems(reply, panel, type) {
  const items = new Map();
  for (const change of reply.steps.flatMap((step) => step.changes)) {
    if (change.type === 'removal') items.delete(change.id);
    else items.set(change.id, change);
  }
  return [...items.values()].filter((item) => item.panel === panel && item.type === type);
}

function checkRecord(reply) {
  const panels = reply.panels.map(({ id }) => id);
  expect(new Set(panels).size).toBe(panels.length);
  const present = new Set();
  const known = (ids, say) => {
    const unknown = ids.filter((id) => id !== undefined && !present.has(id));
    if (unknown.length) throw new Error(`“${say}” refers to ${unknown}, which no panel holds`);
  };
  for (const step of reply.steps) {
    known([step.question?.subject], step.say);
    for (const change of step.changes) {
      if (!panels.includes(change.panel)) throw new Error(`No panel for ${change.id}`);
      if (change.type !== 'removal') present.add(change.id);
    }
    known([...step.read, ...step.made, ...step.removed], step.say);
    known(
      step.changes.flatMap(({ from, to, parent }) => [from, to, parent]),
      step.say,
    );
    for (const id of step.removed) {
      if (step.changes.findLast((change) => change.id === id)?.type === 'removal')
        present.delete(id);
    }
    if (
      plain(step.rich) !== step.say ||
      !/[.?!]$/.test(step.say) ||
      /\(null\)| {2}/.test(step.say)
    ) {
      throw new Error(`Not a well-formed sentence: “${step.say}”`);
    }
  }
}

function wrongAnswer(reply, { form, choices, solution }) {
  if (form === 'text') return '((';
  const values = reply.choiceLists[choices].map(({ value }) => value);
  if (form === 'one') return values.find((value) => value !== solution);
  return solution ? '' : values[0];
}

/**
 * Checks the record, and that a sample of the questions take their own solution and explain a
 * wrong answer. Gives the reply.
 */
export function checkWalkthrough(op, inputs, options = {}, mostQuestions = 12) {
  const reply = call(op, inputs, options, 'steps');
  expect(reply.facts).toEqual(call(op, inputs, options, 'facts').facts);
  expect(reply.text).toEqual(call(op, inputs, options).text);
  checkRecord(reply);
  const asking = [...reply.steps.entries()].filter(([, step]) => step.question);
  const stride = Math.ceil(asking.length / mostQuestions);
  for (const [index, { question }] of asking.filter(
    (_, i) => (asking.length - 1 - i) % stride === 0,
  )) {
    const about = `${plain(question.prompt)} in\n${inputs}`;
    expect(answer(op, inputs, options, index, question.solution), about).toMatchObject({
      correct: true,
    });
    if (question.form === 'set' && !question.solution) {
      expect(answer(op, inputs, options, index, 'none').correct, about).toBe(true);
    }
    const wrong = wrongAnswer(reply, question);
    if (wrong === undefined) continue;
    const feedback = answer(op, inputs, options, index, wrong);
    expect(feedback.correct, about).toBe(feedback.alternative === true);
    expect(feedback.say, about).not.toBe('That is not it.');
  }
  return reply;
}

/** The feedback on an answer to the first question whose prompt matches. */
export function answerTo(op, inputs, options, prompt, text) {
  const { steps } = call(op, inputs, options, 'steps');
  const step = steps.findIndex(({ question }) => question && prompt.test(plain(question.prompt)));
  return answer(op, inputs, options, step, text);
}
