import { expect, test } from 'vitest';
import { examId, readChoices } from '../../web/pages/exam/choices.ts';
import { setPaper } from '../../web/pages/exam/paper.ts';
import { TOPICS } from '../../web/pages/exam/topics.ts';

const paper = (link) =>
  setPaper(readChoices(link.split('/'))).map(
    ({ key, exercise }) => exercise?.id ?? `${key.method} ${key.seed}`,
  );

test('a link always gives the same paper, however its chapters are ordered', () => {
  expect(paper('pda-cfg-fa-regex/2/5/4711')).toEqual(paper('fa-regex-cfg-pda/2/5/4711'));
  expect(paper('fa/2/5/1')).not.toEqual(paper('fa/2/5/2'));
  expect(examId(readChoices(['cfg-fa-fa', '1', '3', '007']))).toBe('exam/fa-cfg/1/3/7');
});

test('chapters share the paper evenly, and nothing is asked twice', () => {
  for (let seed = 0; seed < 30; seed++) {
    const questions = paper(`regex-cfg-pda/1/12/${seed}`);
    const methods = questions.map((question) => question.split(' ')[0]);
    expect(new Set(questions).size).toBe(12);
    expect(methods.slice(0, 4).sort().join()).toBe('regex-to-nfa,regex-to-nfa,to-regex,to-regex');
    expect(new Set(methods.slice(4, 8)).size).toBe(4);
    expect(methods.slice(8).filter((id) => id.startsWith('pda-'))).toHaveLength(4);
  }
});

test('exercises suit the level for as long as there are any', () => {
  const { exercises } = TOPICS.find(({ code }) => code === 'pda');
  expect(paper('pda/1/4/9').sort()).toEqual(exercises.slice(0, 4).sort());
  expect(paper('pda/3/4/9').sort()).toEqual(exercises.slice(8).sort());
  expect(paper('pda/2/20/9')).toHaveLength(12);
});

test.each([
  ['fa-magic/1/5/1', 'no chapter called “magic”'],
  ['fa/1/5', 'cut short'],
  ['fa/4/5/1', 'level is 1, 2 or 3'],
  ['fa/1/0/1', '1 to 20 questions'],
  ['fa/1/21/1', '1 to 20 questions'],
  ['fa/1/5/1e3', 'whole number'],
])('the link %s is explained', (link, words) => {
  expect(readChoices(link.split('/'))).toContain(words);
});
