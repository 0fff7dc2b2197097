import { areUsual, conventions } from '../settings/conventions.ts';
import { useEngine } from './engine.ts';

export interface Reading {
  kind?: string;
  /** A lesson's text, rewritten if the reader's notation differs from the one it is stored in. */
  restyled: string;
}

export function useReading(text: string): Reading {
  const { good } = useEngine({ op: 'parse', inputs: [text] });
  const fits = good?.request.inputs?.[0] === text && !areUsual(conventions.value);
  return { kind: good?.reply.facts.kind, restyled: (fits && good.reply.text) || text };
}
