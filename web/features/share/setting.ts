// From the teacher's form to an exercise.
import type { Success } from '../../../wasm/index.ts';
import { LONGEST_TITLE, type SharedTask } from './link.ts';

type Options = SharedTask['options'];

export interface Fields {
  title: string;
  task: string;
  build: Options['build'];
  alphabet: string;
  acceptBy: 'final' | 'empty' | '';
  computes: 'function' | '';
  domain: string;
}

/** The input symbols of a reply's model. A Turing machine has them only if it declares them. */
function symbolsRead({ model, text = '' }: Success): string[] {
  if (model?.kind === 'fa') return model.alphabet;
  if (model?.kind === 'grammar') return model.terminals;
  if (model?.kind === 'pda') return model.transitions.map(({ read }) => read).filter(Boolean);
  return /^alphabet (.*)$/m.exec(text)?.[1]?.split(' ') ?? [];
}

export const symbolsIn = (read: Success): string[] => [...new Set(symbolsRead(read))].sort();

export function fieldsFor(name: string, read: Success, symbols: string[]): Fields {
  const { kind = 'fa', deterministic } = read.facts;
  return {
    title: name.slice(0, LONGEST_TITLE),
    task: '',
    build: kind !== 'fa' ? kind : deterministic ? 'dfa' : 'nfa',
    alphabet: symbols.join(' '),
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
      alphabet: fields.alphabet
        .trim()
        .replace(/^\{\s*(.+?)\s*\}$/, '$1')
        .replace(/^[, ]+|[, ]+$/g, ''),
      ...(build === 'pda' && acceptBy && { acceptBy }),
      ...(build === 'tm' && computes && { computes }),
      ...(build === 'tm' && domain && { domain }),
    },
  };
}
