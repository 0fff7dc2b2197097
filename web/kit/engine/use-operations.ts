import type { OperationInfo } from '../../../wasm/index.ts';
import { useEngine } from './engine.ts';

/** Asks for the facts alone: the rest of that reply is built into the page already. */
export function useOperations(isWanted = true): OperationInfo[] | undefined {
  const { good } = useEngine(isWanted ? { op: 'operations', output: 'facts' } : undefined);
  return good?.reply.facts.operations;
}
