import type { Facts } from '../../../wasm/index.ts';
import { counted } from '../../kit/wording.ts';

const NAMES = { regex: 'Regular expression', grammar: 'Grammar', pda: 'PDA', tm: 'Turing machine' };

/** "NFA with 3 states", from the facts of `parse`. */
export function kindName({ kind, deterministic, states }: Facts): string {
  const name = kind && kind !== 'fa' ? NAMES[kind] : deterministic ? 'DFA' : 'NFA';
  return states ? `${name} with ${counted(states, 'state')}` : name;
}
