// Every request that the project holds an example of.
import { readdirSync, readFileSync } from 'node:fs';
import { engine, lessonRequests } from '../course-source.js';

const MOST_QUESTIONS = 6;

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/${name}.json`, 'utf8'));

function fuzzRequest(name) {
  const [head, ...rest] = readFileSync(`tests/fuzz/requests/${name}`, 'utf8').split('\n\n');
  const [op, ...pairs] = head.trimEnd().split('\n');
  const options = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2)));
  const inputs = rest.join('\n\n').split('\n---\n');
  return { op, options, inputs: inputs.filter(Boolean) };
}

const workedCases = () =>
  ['regular', 'context-free', 'turing']
    .flatMap(fixture)
    .map(
      ({ op = 'grade', reference, inputs = [reference, reference], options, build, alphabet }) => ({
        op,
        inputs,
        options: { build, alphabet, ...options },
      }),
    );

const sheets = () =>
  ['regular-slips', 'working-context-free']
    .flatMap(fixture)
    .flatMap(({ method, problem, right, claimed, alphabet, word }) =>
      [right, claimed].filter(Boolean).map((working) => ({
        op: 'check-working',
        inputs: [problem, working],
        options: { method, alphabet, word },
      })),
    );

const pumpings = () =>
  fixture('pumping').map(({ language, lemma, word }) => ({
    op: 'pump',
    inputs: [language],
    options: { lemma, word },
  }));

const problems = () =>
  Object.keys(fixture('generated')).flatMap((key) => {
    const [method, level] = key.split('/');
    return [1, 2, 3].map((seed) => ({ op: 'generate', options: { method, level, seed } }));
  });

function answersTo(request) {
  const { steps = [] } = engine.call({ ...request, output: 'steps' });
  const asked = [...steps.entries()].filter(([, { question }]) => question);
  const stride = Math.ceil(asked.length / MOST_QUESTIONS);
  return asked.flatMap(([step, { question }], index) =>
    (index % stride ? [] : [question.solution, asked.at(index - 1)[1].question.solution]).map(
      (answer) => ({ ...request, options: { ...request.options, step, answer } }),
    ),
  );
}

export async function allRequests() {
  const examples = [
    { op: 'operations' },
    ...(await lessonRequests()),
    ...readdirSync('tests/fuzz/requests').map(fuzzRequest),
    ...[workedCases, sheets, pumpings, problems].flatMap((source) => source()),
  ];
  const texts = new Set(examples.flatMap(({ inputs = [] }) => inputs));
  return [
    ...examples.flatMap((request) => [
      ...['facts', 'model', 'steps'].map((output) => ({ ...request, output })),
      ...answersTo(request),
    ]),
    ...[...texts].flatMap((text) =>
      ['parse', 'offers', 'sketch'].map((op) => ({ op, inputs: [text], output: 'steps' })),
    ),
  ];
}
