import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { loadEngine } from '../../../wasm/index.ts';

fc.configureGlobal({ seed: 20261220, numRuns: 150 });

export const engine = await loadEngine();

/** A call that must succeed. */
export function call(op, inputs, options = {}, output = 'model') {
  const reply = engine.call({ op, inputs: [inputs].flat(), options, output });
  if (!reply.ok) throw new Error(`${op}: ${JSON.stringify(reply.error)}\n${inputs}`);
  return reply;
}

/** A call that must fail; gives its error. */
export function errorOf(op, inputs, options = {}, output = 'model') {
  const reply = engine.call({ op, inputs: [inputs].flat(), options, output });
  if (reply.ok) throw new Error(`${op} should have failed, and gave:\n${reply.text}`);
  return reply.error;
}

export const parse = (text, options) => call('parse', text, options).model;

export const notesOf = (text) => call('parse', text).notes.map(({ message }) => message);

export const answer = (op, inputs, options, step, text) =>
  call(op, inputs, { ...options, step, answer: text }, 'facts').feedback;

/** Worked examples whose expected values come from programs independent of Statewalk. */
export function cases(file, matches = () => true) {
  const all = JSON.parse(readFileSync(new URL(`../../fixtures/${file}.json`, import.meta.url)));
  const found = all.filter(matches);
  if (!found.length) throw new Error(`No case of ${file} matches.`);
  return found;
}
