import type { Method } from './method.ts';

export const CONTEXT_FREE_METHODS: Method[] = [];
