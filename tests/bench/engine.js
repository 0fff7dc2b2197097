// The module in Node, with `output: 'facts'`, beside its peers.
import assert from 'node:assert';
import { loadEngine } from '../../lib/wasm/index.js';
import { PAST_A_LIMIT } from '../engine/support/past-a-limit.js';
import * as peers from './peers.js';
import { heading, ms, row, timed } from './report.js';
import { asText, BUSY_BEAVER_TEXT, chain, nthFromEnd, randomNfa } from './workloads.js';

const engine = await loadEngine();

function facts(op, text, options) {
  const reply = engine.call({ op, inputs: [text], options, output: 'facts' });
  assert(reply.ok, reply.error?.message);
  return reply.facts;
}

function minimise(title, text, foma, refa, hasTarget) {
  const own = timed(() => facts('minimize', text).states);
  const others = [timed(foma), refa && timed(refa, 1)];
  for (const other of others) {
    // The peers leave out a trap state.
    if (other)
      assert([0, 1].includes(own.result - other.result), `${own.result} ≠ ${other.result}`);
  }
  const isMet = own.ms <= others[0].ms / 2 && own.ms <= others[1]?.ms / 10;
  row(
    [
      title,
      own.result.toLocaleString('en'),
      ...[own, ...others].map((each) => (each ? ms(each.ms) : 'not run')),
    ],
    hasTarget && ['half of foma, a tenth of refa', isMet],
  );
}

const minimiseMachine = (title, machine, withRefa = true) =>
  minimise(
    title,
    asText(machine),
    peers.fomaOnMachine(machine),
    withRefa ? peers.refaOnMachine(machine) : undefined,
  );

heading('to the minimal DFA', 'states', 'Statewalk', 'foma', 'refa');
minimise(
  '`(a+b)*a`, then `(a+b)` 17 times',
  `(a+b)*a${'(a+b)'.repeat(17)}`,
  peers.fomaOnExpression('[a|b]* a [a|b]^17'),
  peers.refaOnExpression('[ab]*a[ab]{17}'),
  true,
);
minimiseMachine('random NFA, 200 states', randomNfa(200, 1.62, 1));
minimiseMachine('random NFA, 500 states', randomNfa(500, 1.8, 1));
minimiseMachine('12th from the end, 256 symbols', nthFromEnd(12, 256));
minimiseMachine('a chain of 100,000', chain(100_000), false);

heading('long runs', 'Statewalk', 'bare JavaScript loop');
const beaver = timed(() => facts('run', BUSY_BEAVER_TEXT, { maxMoves: 1e8 }).moves);
const bare = timed(peers.bareBusyBeaver);
assert.equal(beaver.result, bare.result);
row(
  ['five-state busy beaver, watched for loops', ms(beaver.ms), ms(bare.ms)],
  ['1.5 times the loop', beaver.ms <= 1.5 * bare.ms],
);
const word = `${'a+a*'.repeat(250)}a`;
const parse = timed(() => facts('run', 'E -> E + E | E * E | ( E ) | a', { word }).verdict);
assert.equal(parse.result, 'accept');
row(
  ['1,001 symbols in `E -> E+E \\| E*E \\| (E) \\| a`', ms(parse.ms), ''],
  ['1 s', parse.ms < 1000],
);

heading('time to refuse', 'Statewalk');
for (const [title, request] of PAST_A_LIMIT) {
  const refusal = timed(() => engine.call(request).error.code, 1);
  assert.equal(refusal.result, 'limit');
  row([title, ms(refusal.ms)], ['5 s', refusal.ms < 5000]);
}
