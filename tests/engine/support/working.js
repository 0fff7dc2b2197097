import { call } from './engine.js';

/** Checks a working. `place` is the line and the text that is marked there. */
export function check(method, problem, working, options = {}) {
  const { facts, feedback } = call('check-working', [problem, working], { ...options, method });
  const marked = [...(working.split('\n')[facts.line - 1] ?? '')]
    .slice(facts.column - 1, facts.column - 1 + facts.length)
    .join('');
  const standing = facts.correct ? 'right' : facts.finished ? 'wrong' : 'unfinished';
  return { ...facts, standing, say: feedback.say, place: facts.line && [facts.line, marked] };
}
