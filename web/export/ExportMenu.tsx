import type { JSX } from 'preact';
import type { Job } from '../lesson/types.ts';
import { lazy } from '../shell/lazy.tsx';
import type { Drawn } from '../workbench/document.ts';
import { DialogButton } from './DialogButton.tsx';

export interface ExportProps {
  name: string;
  drawn: Drawn;
  /** Symbols that belong to the model whether it uses them or not. */
  alphabet?: string;
  /** The operation that is open, with all its inputs, for the worked solution. */
  job?: Job;
}

const ExportForm = lazy(async () => (await import('./ExportForm.tsx')).ExportForm);

export function ExportMenu(props: ExportProps): JSX.Element {
  return (
    <DialogButton label="Export" title={`Export “${props.name}”`}>
      <ExportForm {...props} />
    </DialogButton>
  );
}
