import { expect, test } from 'vitest';
import { examId, readChoices, setPaper } from '../../web/pages/exam/paper.ts';

const exercise = (lines, build = 'pda') => ({
  id: `${build}-${lines}`,
  reference: 'rule\n'.repeat(lines),
  options: { build },
});
const exercises = [...[4, 1, 6, 3, 2, 5].map((lines) => exercise(lines)), exercise(1, 'grammar')];
const lesson = { id: 'pdas', load: async () => ({ parts: [{ type: 'exercise', exercises }] }) };
const course = [{ summary: { id: 'pushdown-automata' }, lessons: [lesson] }];

async function paper(link) {
  const questions = await setPaper(readChoices(link.split('/')), course);
  return questions.map(({ key, exercise: set }) => set?.id ?? `${key.method} ${key.seed}`);
}

test('a link always gives the same paper, however its chapters are ordered', async () => {
  expect(await paper('fa-regex-cfg-pda/2/5/4711')).toMatchInlineSnapshot(`
    [
      "subset 11347",
      "remove-epsilon 47902",
      "regex-to-nfa 15668",
      "gnf 21563",
      "pda-4",
    ]
  `);
  expect(await paper('pda-cfg-fa-regex/2/5/4711')).toEqual(
    await paper('fa-regex-cfg-pda/2/5/4711'),
  );
  expect(await paper('fa/2/5/1')).not.toEqual(await paper('fa/2/5/2'));
  expect(examId(readChoices(['cfg-fa-fa', '1', '3', '007']))).toBe('exam/fa-cfg/1/3/7');
});

test('chapters share the paper evenly, and nothing is asked twice', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const questions = await paper(`regex-cfg-pda/1/12/${seed}`);
    const methods = questions.map((question) => question.split(' ')[0]);
    expect(new Set(questions).size).toBe(12);
    expect(methods.slice(0, 4).sort().join()).toBe('regex-to-nfa,regex-to-nfa,to-regex,to-regex');
    expect(new Set(methods.slice(4, 8)).size).toBe(4);
    expect(methods.slice(8).filter((id) => id.startsWith('pda-'))).toHaveLength(4);
  }
});

test('exercises suit the level for as long as there are any', async () => {
  expect((await paper('pda/1/2/9')).sort()).toEqual(['pda-1', 'pda-2']);
  expect((await paper('pda/3/2/9')).sort()).toEqual(['pda-5', 'pda-6']);
  expect(await paper('pda/2/12/9')).toHaveLength(6);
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
