import { importFile } from '../../wasm/index.ts';
import { call } from '../engine/support/engine.js';

export const tryOpen = (content, name = 'm.jff') => importFile(Buffer.from(content), name);

/** A file that must open. */
export function open(content, name) {
  const opened = tryOpen(content, name);
  if (!opened.ok) throw new Error(opened.error.message);
  return opened;
}

export const wordsOf = ({ text }, maxLength = 4) =>
  call('words', text, { maxLength }, 'facts').facts.words;
export const run = ({ text }, word) => call('run', text, { word, maxMoves: 2000 }, 'facts').facts;
export const verdicts = (opened, words) => words.map((word) => run(opened, word).verdict);

export const xml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
export const tag = (name, text) => `<${name}>${xml(`${text}`)}</${name}>`;

export const jff = (type, body, version = '7.1') =>
  `<?xml version="1.0" encoding="UTF-8"?><!--Created with JFLAP ${version}.--><structure>&#13;\r\n<type>${type}</type>\r\n${body}</structure>`;

/**
 * States are written like `>p`, `q*` or `r=Tag` for a block; their ids are their places. A move is
 * its two ids and then its fields.
 */
export function drawing(states, moves, fields = ['read']) {
  const stateXml = (state, id) => {
    const [, initial, name, block, final] = /^(>?)(.*?)(?:=([A-Z][\w.]*))?(\*?)$/s.exec(state);
    const inside = `<x>${100 + 150 * id}</x><y>80.0</y>${initial && '<initial/>'}${final && '<final/>'}`;
    const attributes = `id="${id}" name="${xml(name)}"`;
    return block
      ? `<block ${attributes}>${tag('tag', block)}${inside}</block>`
      : `<state ${attributes}>${inside}</state>`;
  };
  const valueXml = (value, at) =>
    Array.isArray(value)
      ? value
          .map((text, tape) => `<${fields[at]} tape="${tape + 1}">${xml(text)}</${fields[at]}>`)
          .join('')
      : tag(fields[at], value);
  const moveXml = ([from, to, ...values]) =>
    `<transition>${tag('from', from)}${tag('to', to)}${values.map(valueXml).join('')}</transition>`;
  return [...states.map(stateXml), ...moves.map(moveXml)].join('\n');
}

export const tmDrawing = (states, moves) => drawing(states, moves, ['read', 'write', 'move']);
export const fa = (states, moves) => jff('fa', `<automaton>${drawing(states, moves)}</automaton>`);
export const pda = (states, moves) => jff('pda', drawing(states, moves, ['read', 'pop', 'push']));
export const tm = (states, moves, more = '', version = '7.1') =>
  jff('turing', `<automaton>${tmDrawing(states, moves)}${more}</automaton>`, version);
export const regex = (expression) => jff('re', tag('expression', expression));
export const grammar = (...rules) =>
  jff(
    'grammar',
    rules
      .map(([left, right]) => `<production>${tag('left', left)}${tag('right', right)}</production>`)
      .join(''),
  );
