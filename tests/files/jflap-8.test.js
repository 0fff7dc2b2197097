import { describe, expect, test } from 'vitest';
import { parse } from '../engine/support/engine.js';
import { open, tag, verdicts, wordsOf } from './support.js';

describe('the format of JFLAP 8', () => {
  const part = (type, inside) => `<structure type="${type}">${inside}</structure>`;
  const state = (id, name = 'state') => `<${name}><name>s${id}</name><id>${id}</id></${name}>`;
  const symbols = (type, ...all) => part(type, all.map((symbol) => tag('symbol', symbol)).join(''));
  const machine = (type, moves, more) => {
    const move = ([from, to, fields]) =>
      `<transition>${state(to, 'to')}${Object.entries(fields)
        .map((field) => tag(...field))
        .join('')}${state(from, 'from')}</transition>`;
    const states =
      part('final_states', state(1)) +
      part('state_set', state(1) + state(0)) +
      part('start_state', state(0));
    return part(type, part('transition_set', moves.map(move).join('')) + states + more);
  };

  test('an automaton has long symbols, no ranges, and places in its wrappers', () => {
    const fsa = machine(
      'fsa',
      [
        [0, 1, { input: 'ifx' }],
        [0, 1, { input: '[' }],
      ],
      symbols('input_alph', 'x', 'if', '[', 'y'),
    );
    const places =
      '<state_point_map><state_point><state>1</state><point><x>5</x><y>9</y></point></state_point></state_point_map>';
    const notes =
      '<note_map><note><point><x>1</x><y>1</y></point><value>Hello</value></note></note_map>';
    const { text, positions } = open(
      part('editor_panel', notes + part('transition_graph', places + fsa)),
      'm.jflap',
    );
    expect(parse(text).alphabet).toEqual(['[', 'if', 'x', 'y']);
    expect(verdicts({ text }, ['ifx', '[', 'if'])).toEqual(['accept', 'accept', 'reject']);
    expect([positions, text]).toEqual([{ s1: [5, 9] }, expect.stringContaining('// Hello')]);
  });

  test('a PDA names its bottom', () => {
    const moves = [
      [0, 0, { input: 'a', pop: 'Z0', push: 'X1Z0' }],
      [0, 1, { input: 'b', pop: 'X1', push: '' }],
    ];
    const opened = open(
      machine(
        'pda',
        moves,
        part('BOS_symbol', tag('value', 'Z0')) + symbols('stack_alph', 'Z0', 'X1'),
      ),
    );
    expect([parse(opened.text).stackStart, wordsOf(opened)]).toEqual(['Z0', ['ab']]);
  });

  test('a Turing machine accepts only on halting', () => {
    const step = (read0) => ({ read0, write0: '□', move0: 'R' });
    const opened = open(
      machine(
        'turing',
        [
          [0, 1, step('a')],
          [1, 0, step('a')],
        ],
        tag('tapes', 1) + part('blank_symbol', tag('value', '□')),
      ),
    );
    expect(verdicts(opened, ['', 'a', 'aa', 'aaa', 'ab'])).toEqual([
      'reject',
      'accept',
      'reject',
      'accept',
      'accept',
    ]);
  });

  test('a grammar declares its start and its variables', () => {
    const rule = (lhs, rhs) => `<production>${tag('rhs', rhs)}${tag('lhs', lhs)}</production>`;
    const parts = [
      part('production_set', rule('x', 'A') + rule('Top', 'xx')),
      part('start_var', tag('value', 'Top')),
      symbols('variable_alph', 'x', 'Top'),
      symbols('terminal_alph', 'A'),
    ];
    expect(wordsOf(open(part('grammar', parts.join(''))))).toEqual(['AA']);
  });

  test('an expression', () => {
    expect(
      wordsOf(
        open(part('regex', part('exp', tag('exp', '(a+b)c')) + symbols('input_alph', ...'abc'))),
      ),
    ).toEqual(['ac', 'bc']);
  });
});
