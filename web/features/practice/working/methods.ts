import { CONTEXT_FREE_METHODS } from './context-free-methods.ts';
import type { Method } from './method.ts';
import { REGULAR_METHODS } from './regular-methods.ts';

export const METHODS: Method[] = [...REGULAR_METHODS, ...CONTEXT_FREE_METHODS];

/** Without a name it is the first, as it is for the engine. */
export const methodNamed = (name: string | undefined): Method | undefined =>
  name ? METHODS.find((method) => method.name === name) : METHODS[0];
