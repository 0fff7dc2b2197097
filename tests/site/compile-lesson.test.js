import { instance } from '@viz-js/viz';
import { expect, test } from 'vitest';
import { compileLesson } from '../../site/compile-lesson.ts';
import { engine } from '../engine/support/engine.js';

const tools = { engine, viz: await instance() };
const compile = (body) =>
  compileLesson(tools, 'x.md', `---\ntitle: T\nsummary: S\n---\n${body}`).lesson;
const block = (info, content = '   a\n->* p p') => `\`\`\`${info}\n${content}\n\`\`\`\n`;

test('blocks keep their inputs only, and `more` makes a picker', () => {
  const { parts, layouts } = compile(
    `Before.\n${block('walkthrough id=one op=run title="Run it" word=aa')}${block('walkthrough id=two op=subset title=Two turn more')}`,
  );
  const inputs = ['   a\n->* p p'];
  expect(parts.map(({ type }) => type)).toEqual(['prose', 'walkthrough']);
  expect(parts[1].examples).toEqual([
    { id: 'one', title: 'Run it', turn: false, op: 'run', inputs, options: { word: 'aa' } },
    { id: 'two', title: 'Two', turn: true, op: 'subset', inputs, options: {} },
  ]);
  expect(Object.keys(layouts)).toHaveLength(1);
});

test('maths becomes MathML, proofs fold, and HTML stays text', () => {
  const [{ html }] = compile('$q_0$ <b> `re:a+b^+`\n\n> **Proof.** Plain.').parts;
  expect(html).toContain('<msub><mi>q</mi><mn>0</mn></msub>');
  expect(html).toContain('&lt;b&gt;');
  expect(html).toContain('a<span class="union">+</span>b<sup>+</sup>');
  expect(html).toContain('<details><summary>Proof</summary><p>Plain.</p>');
});

test('a formula stays on one line with what touches it', () => {
  const [{ html }] = compile('$a$ and $b$’s, ($c$) $d$-moves').parts;
  const glued = [...html.matchAll(/<span class="unbroken">(.*?)<\/span>/g)];
  expect(glued.map(([, inner]) => inner.replace(/<.*?>/g, ''))).toEqual(['b’s,', '(c)', 'd-moves']);
});

test.each([
  [block('walkthrough id=x op=subset title=T', '   a\n-> p q'), /x\.md:7: “q” has no row/],
  [block('walkthrough id=x op=equivalent title=T', 'a\n---\n(a'), /x\.md:8: .*never closed/],
  [block('walkthrough id=x op=subsets title=T'), /x\.md:5: There is no operation/],
  [block('walkthrough id=x op=subset title=T nmaes=letters'), /no option “nmaes”/],
  [block('walkthrough op=subset title=T'), /needs id=/],
  [block('walkthru id=x title=T'), /no kind of block/],
  [block('walkthrough id=x op=subset title=T more'), /must directly follow/],
  [block('exercise id=x title=T task=T build=dfa alphabet=a', 'a*'), /The reference fails/],
  [block('exercise id=x task="`a`"'), /needs a ~~~ fence/],
  ['$\\nonsense$', /x\.md:5: .*nonsense/],
])('a faulty lesson fails the build (%#)', (body, message) => {
  expect(() => compile(body)).toThrow(message);
});
