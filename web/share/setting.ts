// From the teacher's form to an exercise.
import type { Success } from '../../wasm/index.ts';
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

/** The input symbols of a `parse` reply, as far as it tells them. */
function symbolsRead({ model, text = '', steps = [] }: Success): string[] {
  if (model?.kind === 'fa') return model.alphabet;
  if (model?.kind === 'grammar') return model.terminals;
  if (model?.kind === 'pda') return model.transitions.map(({ read }) => read).filter(Boolean);
  if (model?.kind === 'regex') {
    const spans = steps.flatMap(({ changes }) =>
      changes.flatMap((item) => (item.type === 'branch' ? item.label : [])),
    );
    return spans.flatMap((span) =>
      typeof span !== 'string' && span[0] === 'symbol' ? [span[1]] : [],
    );
  }
  return /^alphabet (.*)$/m.exec(text)?.[1]?.split(' ') ?? [];
}

export const symbolsIn = (read: Success): string[] => [...new Set(symbolsRead(read))].sort();

export function fieldsFor(name: string, read: Success): Fields {
  const { kind = 'fa', deterministic } = read.facts;
  return {
    title: name.slice(0, LONGEST_TITLE),
    task: '',
    build: kind !== 'fa' ? kind : deterministic ? 'dfa' : 'nfa',
    alphabet: symbolsIn(read).join(' '),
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
