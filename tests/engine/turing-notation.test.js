import { describe, expect, test } from 'vitest';
import { call, cases, errorOf, notesOf, parse } from './support/engine.js';
import { checkWalkthrough, finalItems, plain } from './support/traces.js';

/** Every machine that a test runs must also read back from its canonical text. */
function run(text, word, options) {
  const { model, text: canonical } = call('parse', text);
  expect(call('parse', canonical)).toMatchObject({ model, text: canonical });
  return call('run', text, { word, ...options }, 'facts').facts;
}

const tm = (...lines) => ['tm', 'start q', 'accept f', ...lines].join('\n');
const labels = (text, type, panel = 'machine') =>
  finalItems(checkWalkthrough('parse', text), panel, type).map(({ label }) => plain(label));

describe('the plain forms', () => {
  const texts = cases('turing').flatMap(({ reference, inputs }) => reference ?? inputs ?? []);
  test.each(texts)('case %# is canonical, and reads without its first lines', (text) => {
    const reply = call('parse', text);
    expect(reply).toMatchObject({ text, notes: [], facts: { kind: 'tm', deterministic: true } });
    expect(parse(text.replace('tm\n', '').replace('blank B\n', ''))).toEqual(reply.model);
  });

  const clean = 'tm\nstart q0\nblank B\naccept q1\nq0, a -> q0, x, R\nq0, B -> q1, B, S';
  test('the model and the diagram', () => {
    expect(parse(clean)).toEqual({
      kind: 'tm',
      states: ['q0', 'q1'],
      start: 'q0',
      blank: 'B',
      accept: ['q1'],
      transitions: [
        { from: 'q0', read: ['a'], to: 'q0', write: ['x'], move: ['R'] },
        { from: 'q0', read: ['B'], to: 'q1', write: ['B'], move: ['S'] },
      ],
    });
    expect(labels(clean, 'edge')).toEqual(['a/x, R', 'B/B, S']);
  });

  test.each([
    'δ(q0, a) = (q0, x, R)\nδ(q0, B) = (q1, B, H)\nstart q0\nF = {q1}',
    'TM\r\nSTART q_0\r\nBlank: B\r\nfinal q₁\r\nq0,a→q0,x,r // mark\r\nq0, □ => q1, ⊔, N',
    'start q0; halt q1; (q0, a) -> {(q0, x, R)}; (q0, B) -> (q1, stay); δ(q0, x) = ∅',
    'q0, a -> q0, x, R\nq0, B -> q1, B, S\nstart q0\naccept q1',
  ])('%j', (text) => expect(parse(text)).toEqual(parse(clean)));

  test('the blank is whichever sign for one is used', () => {
    expect(run('start q\naccept f\nq, B -> q, _, R\nq, □ -> f, B, S', 'B').path).toEqual([
      'q B',
      'q _',
      'f B',
    ]);
  });

  test('other machines are not taken for one', () => {
    expect(parse('start q\naccept R\nq, a -> q, L, R\nL, a -> q').kind).toBe('fa');
    expect(parse('start q\nstack S\nq, a, S -> q, S').kind).toBe('pda');
    expect(errorOf('subset', clean).message).toMatch(/given a Turing machine/);
  });

  test('odd names survive', () => {
    const text = tm(
      'q, "*" -> "a b", "?x", R',
      '"a b", "!" -> end, "_", R',
      'end, ( -> {p,r}, ), R',
      '{p,r}, # -> "call", "ε", R',
      '"call", B -> f, "[", S',
    );
    expect(run(text, '*!(#')).toMatchObject({ verdict: 'accept', tape: '?x _ ) ε [' });
  });

  test.each([
    ['q, a -> f, x', 4, 13, /a symbol to write and a direction/],
    ['q, a -> f, x, U', 4, 15, /L, R, or S/],
    ['q, ε -> f, x, R', 4, 4, /For an empty cell, write B/],
    ['q, a -> f, ?y, R', 4, 12, /“\?y” has no value/],
    ['q, a -> f, {a,b}, R', 4, 12, /only be read/],
    ['q, a -> [p,*], a, R', 4, 12, /nothing here for \* to keep/],
    ['q, a -> f, a, R\nq, a b -> f, a b, R R', 5, 4, /reads 2 symbols, but the machine has 1 tape/],
    ['q, [a,b] -> f, [a,b,c], R', 4, 16, /3 tracks, but the machine has 2/],
    ['states q f\nq, a -> g, a, R', 5, 9, /not in the list of states/],
    ['tape sideways', 4, 1, /one-way/],
    ['q calls Copy then f\nsub copy\nstart c', 4, 9, /Did you mean “copy”/],
    ['q calls s then f\nsub s\nstart c\nc calls s then return', 7, 1, /cannot call itself/],
    ['q calls s then q\nsub s\nstart c\nreturn c', 6, 7, /cannot return in the state/],
    ['q calls s then f q\nsub s\nstart c\nc, a -> return, R', 4, 16, /1 state to return in/],
    ['return q', 4, 8, /Only a subroutine/],
  ])('%j is an error with a place', (lines, line, column, message) => {
    expect(errorOf('parse', tm(lines))).toMatchObject({
      code: 'syntax',
      line,
      column,
      message: expect.stringMatching(message),
    });
  });

  test('likely slips get a note', () => {
    expect(notesOf(tm('q, a -> g, a, R'))).toEqual([expect.stringMatching(/“g” has no moves/)]);
    expect(notesOf(tm('q, _ -> f, B, R'))[0]).toMatch(/B is an ordinary symbol/);
    expect(notesOf(tm('reject g', 'q, a -> g, a, R'))).toEqual([]);
    expect(notesOf(tm('q, a -> f, R', 'f, a -> q, R'))[0]).toMatch(/never used/);
    expect(notesOf(tm('q, a -> f, *, R'))[0]).toMatch(/To write a star/);
    expect(notesOf(tm('q, {a,b} -> q, R', 'q, {b,c} -> f, R'))[0]).toMatch(/both fit q reading b/);
  });
});

describe('machines as books print them', () => {
  const skipTo = (end) => ['q, 0 -> q, 0, R', `q, ${end} -> f, ${end}, L`];

  test.each(['#', 'Δ', 'b', '$', 'blank'])('%s may have been meant as the blank', (sign) => {
    expect(notesOf(tm(...skipTo(sign)))).toEqual([expect.stringContaining(`“blank ${sign}”`)]);
    expect(run(tm(`blank ${sign}`, ...skipTo(sign)), '00').verdict).toBe('accept');
    expect(notesOf(tm(`alphabet 0 ${sign}`, ...skipTo(sign)))).toEqual([]);
    expect(notesOf(tm(...skipTo(sign), 'q, B -> f, S'))).toEqual([]);
  });

  test.each([
    [['blank #', ...skipTo('B')], /The blank is #, which no rule names/],
    [['Σ = {A, B}', ...skipTo('B')], /cannot also be an input symbol/],
    [['blank B', 'q, a -> q, _, R', 'q, B -> f, B, S'], /Read _ as the blank, B/],
    [['q, 1 -> q, 11, R', 'q, B -> f, S'], /Read “11” as one symbol/],
    [['q, a -> f, R', 'q, B -> q, B, H'], /repeats for ever/],
    [['q, [a,B] -> f, [a,*], R'], /To write a star/],
    [['q, a B -> f, a *, R R'], /To write a star/],
  ])('%j gets a note', (lines, message) => {
    expect(notesOf(tm(...lines))).toEqual([expect.stringMatching(message)]);
  });

  test('a star that an alphabet lists is a symbol', () => {
    for (const line of ['Γ = {0, *, B}', 'alphabet 0 *']) {
      const verdicts = ['0*', '00'].map((word) => run(tm(line, ...skipTo('*')), word).verdict);
      expect(verdicts).toEqual(['accept', 'reject']);
    }
    expect(run(tm('symbols "*"', ...skipTo('*')), '00').verdict).toBe('accept');
    expect(call('run', tm(...skipTo('*')), { word: '0*0' }).notes).toMatchObject([
      { message: expect.stringMatching(/On line 5, \* means “any symbol”/) },
    ]);
  });

  test.each([
    ['halt qa qr', 'qr'],
    ['halt qa n', 'n'],
    ['accept qa; halt qa p', 'p'],
    ['halt qa p; reject p', 'p'],
  ])('with %j, only one halting state accepts', (lines, other) => {
    const text = `tm\nstart q\n${lines}\nq, a -> qa, R\nq, b -> ${other}, R`;
    expect([run(text, 'a').verdict, run(text, 'b').verdict]).toEqual(['accept', 'reject']);
    expect(notesOf(text)).toEqual([]);
  });

  test('halting states that nothing tells apart all accept, with a note', () => {
    expect(notesOf('tm\nstart q\nhalt h k\nq, a -> k, R')[0]).toMatch(/all accept/);
  });

  test('arrows are directions, and a slash is a symbol only alone or in quotes', () => {
    const text = 'start q\naccept f\nδ(q, /) = (q, "a/b", →)\nδ(q, ▢) = (f, ▢, ←)';
    expect(run(text, '/')).toMatchObject({ verdict: 'accept', tape: 'a/b' });
  });

  test.each([
    ['q, a/x -> f, R', /Expected one symbol, not “a\/x”/],
    ['q, 0, 1 -> f, R', /write a set/],
    ['reject f', /both accept and reject/],
  ])('%j is an error', (line, message) => {
    expect(errorOf('parse', tm(line)).message).toMatch(message);
  });
});

describe('wildcards', () => {
  test('the more specific rule wins, in whatever order they stand', () => {
    const rules = ['* -> q, 1', '!{y,z} -> q, 2', '{a,b} -> q, 3', 'a -> q, 4', 'B -> f, B'];
    for (const order of [rules, rules.toReversed()]) {
      const text = tm(...order.map((rule) => `q, ${rule}, R`));
      expect(run(text, 'abcz').tape).toBe('4321');
      expect(call('parse', text)).toMatchObject({ facts: { deterministic: true }, notes: [] });
    }
  });

  const shift = tm(
    'q, ?x -> [hold,?x], #, R',
    '[hold,?x], ?y -> [hold,?y], ?x, R',
    '[hold,B], B -> f, B, S',
  );
  test('two rules shift over any word, even of symbols that no rule names', () => {
    const facts = run(shift, 'ab7');
    expect(facts.tape).toBe('#ab7');
    expect(facts.path.slice(1, 3)).toEqual(['# [hold,a] b7', '#a [hold,b] 7']);
    expect(run(shift, 'ab7', { until: '[hold, b]' }).moves).toBe(2);
  });

  test('the diagram shows what was written, and the model what runs', () => {
    expect(labels(shift, 'node')).toEqual(['q', '[hold,?x]', 'f']);
    expect(labels(shift, 'edge')).toEqual(['?x/#, R', '?y/?x, R → [hold,?y]', '[hold,B]: B/B, S']);
    expect(parse(shift, { alphabet: 'a' }).transitions).toContainEqual({
      from: '[hold,a]',
      read: ['#'],
      to: '[hold,#]',
      write: ['a'],
      move: ['R'],
    });
  });

  test('a state that is listed as rejecting does, though a wildcard would accept it', () => {
    const text = 'tm\nstart q\naccept [p,*]\nreject [p,a]\nq, ?x -> [p,?x], R';
    expect([run(text, 'a').verdict, run(text, 'b').verdict]).toEqual(['reject', 'accept']);
  });

  test('a variable can be restricted, repeated or excepted', () => {
    const text = tm('q, ?x:{a,b} -> [p,?x], R', '[p,?x], !?x -> [p,*], R', '[p,*], B -> f, S');
    const verdicts = ['abb', 'baa', 'aba', 'cab', ''].map((word) => run(text, word).verdict);
    expect(verdicts).toEqual(['accept', 'accept', 'reject', 'reject', 'reject']);
  });
});

describe('tracks and tapes', () => {
  test('the input is on the first track, and a plain symbol has blanks below it', () => {
    const text = tm('q, [?x:!B,B] -> q, [?x,v], R', 'q, B -> p, L', 'p, [*,v] -> f, [*,B], L');
    expect(run(text, 'abc').path.at(-1)).toBe('[a,v] f [b,v]c');
    expect(run(text, '[a,v]b').verdict).toBe('reject');
    expect(parse(text).tracks).toBe(2);
    expect(errorOf('run', text, { word: '[a,b,c]' }).message).toMatch(/each of the 2 tracks/);
  });

  test('a state can store a whole cell', () => {
    const text = tm('q, ?x -> [p,?x], R', '[p,[a,v]], B -> [r,[a,B]], R', '[r,a], B -> f, S');
    expect(run(text, '[a,v]').verdict).toBe('accept');
    expect(run(text, 'a').verdict).toBe('reject');
  });

  test('two tapes find palindromes', () => {
    const text = tm(
      'q, ?x B -> q, ?x ?x, R R',
      'q, B B -> back, L L',
      'back, * * -> back, L S',
      'back, B * -> match, R S',
      'match, ?x ?x -> match, R L',
      'match, B B -> f, S S',
    );
    expect(run(text, 'abba')).toMatchObject({ verdict: 'accept', tapes: ['abba', 'abba'] });
    expect(run(text, 'abab').verdict).toBe('reject');
    expect(run(text, 'ab').path[1]).toBe('a q b | a q B');
    expect(labels(text, 'edge')[0]).toBe('?x/?x, R | B/?x, R');
  });

  test.each([
    'δ(q, a, B) = (f, x, y, R, L)',
    'q, (a,B) -> f, (x,y), (R,L)',
    'δ(q, a, B) = (f, (x,R), (y,L))',
  ])('%s', (rule) => {
    expect(parse(`start q\naccept f\n${rule}`)).toEqual(parse(tm('q, a B -> f, x y, R L')));
  });

  test('wildcards that would write out too many rules meet a limit', () => {
    const letters = '{a,b,c,d,e,f,g,h} '.repeat(8);
    expect(errorOf('parse', tm(`q, ${letters} -> f, ${'R '.repeat(8)}`)).code).toBe('limit');
  });
});

describe('subroutines', () => {
  const append = 'sub append\nstart q\nq, * -> q, R\nq, B -> return, 0, S\nend';

  test('each call returns to its own place, and neither takes a move', () => {
    const text = tm('q calls append then p', 'p: call append -> f', append);
    expect(run(text, '0').path).toEqual(['q.q 0', '0 q.q B', '0 p.q 0', '00 p.q B', '00 f 0']);
    expect(run(text, '0', { until: 'p' }).moves).toBe(2);
    expect(labels(text, 'edge')).toEqual(['call append', 'call append']);
    expect(labels(text, 'node', 'machine-sub1')).toEqual(['q', 'return']);
  });

  test('they nest, and the caller keeps what it stores', () => {
    const text = tm(
      'q, ?x -> [go,?x], R',
      '[go,?x] calls twice then [put,?x]',
      '[put,?x], * -> f, ?x, S',
      'sub twice\nstart a\na calls append then b\nb calls append then return\nend',
      append,
    );
    expect(run(text, 'k')).toMatchObject({ verdict: 'accept', tape: 'k0k' });
    expect(run(text, 'k').path[1]).toBe('k [go,k].a.q B');
  });

  test('a specific call beats one with a wildcard', () => {
    const calls = ['[go,*] calls append then f', '[go,b] calls append then q'];
    const text = tm('q, {a,b} -> q, R', 'q, b -> [go,b], R', 'q, a -> [go,a], R', ...calls, append);
    expect([run(text, 'a').state, run(text, 'b').state]).toEqual(['f', 'q']);
  });

  test('one with two ways out has a state to go on in for each', () => {
    const text = tm(
      'reject no',
      'q calls parity then f no',
      'sub parity\nstart e\nreturn even odd',
      'e, a -> o, R; o, a -> e, R; e, B -> even, S; o, B -> odd, S',
    );
    expect(run(text, 'aa').path).toEqual([
      'parity.e aa',
      'a parity.o a',
      'aa parity.e B',
      'aa f B',
    ]);
    expect(run(text, 'a')).toMatchObject({ verdict: 'reject', state: 'no' });
  });
});
