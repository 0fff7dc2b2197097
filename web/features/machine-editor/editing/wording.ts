// What the diagram and the table call the parts of a machine.
import type { Ends, Role } from '../rewriting/changes.ts';

export const ROLE_WORDS = {
  start: { label: 'Start', adjective: 'start', phrase: 'is the start', key: 'S' },
  accept: { label: 'Accept', adjective: 'accepting', phrase: 'accepts', key: 'F' },
  reject: { label: 'Reject', adjective: 'rejecting', phrase: 'rejects', key: '' },
  exits: { label: 'Return', adjective: 'returning', phrase: 'returns', key: '' },
} satisfies Record<Role, unknown>;

export const endsText = ({ from, to }: Ends): string =>
  `from ${from} to ${from === to ? 'itself' : to}`;
