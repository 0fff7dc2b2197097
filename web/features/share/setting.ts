// From the teacher's form to an exercise.

import type { Success } from '../../../wasm/index.ts';
import { kindOf } from '../../kit/kinds/kinds.ts';
import { LONGEST_TITLE, type SharedTask } from './link.ts';

/** The further ones are the terms of the kinds, by name. */
export type Fields = Record<'title' | 'task' | 'build' | 'alphabet', string> &
  Record<string, string>;

export function symbolsIn({ model, text = '' }: Success): string[] {
  return model ? [...new Set(kindOf(model.kind).symbols.of(model, text))].sort() : [];
}

export function fieldsFor(name: string, { facts }: Success, symbols: string[]): Fields {
  return {
    title: name.slice(0, LONGEST_TITLE),
    task: '',
    build: kindOf(facts.kind).buildFor(facts),
    alphabet: symbols.join(' '),
  };
}

export function taskOf(fields: Fields, reference: string): SharedTask {
  const { build } = fields;
  const terms = kindOf(build).terms.map(({ name }) => [name, fields[name]?.trim()]);
  return {
    type: 'exercise',
    title: fields.title.trim(),
    task: fields.task.trim(),
    reference,
    options: {
      build,
      alphabet: fields.alphabet
        .trim()
        .replace(/^\{\s*(.+?)\s*\}$/, '$1')
        .replace(/^[, ]+|[, ]+$/g, ''),
      ...Object.fromEntries(terms.filter(([, value]) => value)),
    },
  };
}
