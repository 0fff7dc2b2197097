// From the teacher's form to an exercise.
import type { Success } from '../../wasm/index.ts';
import { LONGEST_TITLE, type SharedTask } from './link.ts';

type Options = SharedTask['options'];

export interface Fields {
  title: string;
  task: string;
  build: Options['build'];
  alphabet: string;
  acceptBy: Options['acceptBy'] | '';
  computes: Options['computes'] | '';
  domain: string;
}

/** The input symbols of a `parse` reply, as far as it tells them. */
function symbolsIn({ model, text = '' }: Success): string[] {
  if (model?.kind === 'fa') return model.alphabet;
  if (model?.kind === 'grammar') return model.terminals;
  if (model?.kind === 'pda') return model.transitions.map(({ read }) => read).filter(Boolean);
  return /^alphabet (.*)$/m.exec(text)?.[1]?.split(' ') ?? [];
}

export function fieldsFor(name: string, read: Success): Fields {
  const { kind = 'fa', deterministic } = read.facts;
  return {
    title: name.slice(0, LONGEST_TITLE),
    task: '',
    build: kind !== 'fa' ? kind : deterministic ? 'dfa' : 'nfa',
    alphabet: [...new Set(symbolsIn(read))].sort().join(' '),
    acceptBy: '',
    computes: '',
    domain: '',
  };
}

export function taskOf(fields: Fields, reference: string): SharedTask {
  const { build, acceptBy, computes } = fields;
  const domain = fields.domain.trim();
  return {
    type: 'exercise',
    title: fields.title.trim(),
    task: fields.task.trim(),
    reference,
    options: {
      build,
      alphabet: fields.alphabet.trim().replace(/^\{\s*(.+?)\s*\}$/, '$1'),
      ...(build === 'pda' && acceptBy && { acceptBy }),
      ...(build === 'tm' && computes && { computes }),
      ...(build === 'tm' && domain && { domain }),
    },
  };
}

export function straySymbols(read: Success, { options: { alphabet } }: SharedTask): string[] {
  const listed = /[, ]/.test(alphabet) ? alphabet.split(/[, ]+/) : [...alphabet];
  return alphabet ? [...new Set(symbolsIn(read))].filter((symbol) => !listed.includes(symbol)) : [];
}
