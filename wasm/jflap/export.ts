import type { Positions } from '../import-file.ts';
import type { Failure, Model } from '../types.ts';

export type Exported = { ok: true; text: string; warnings: string[] } | Failure;

export function exportJff(model: Model, _positions?: Positions): Exported {
  return {
    ok: false,
    error: { code: 'kind', message: `A ${model.kind} cannot be saved as .jff.` },
  };
}
