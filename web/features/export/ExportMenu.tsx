import type { JSX } from 'preact';
import { DialogButton } from '../../kit/controls/DialogButton.tsx';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { OpenDocument } from '../../kit/document/document.ts';

const ExportForm = lazy(async () => (await import('./ExportForm.tsx')).ExportForm);

export function ExportMenu(props: OpenDocument): JSX.Element {
  return (
    <DialogButton label="Export" title={`Export “${props.name}”`}>
      <ExportForm {...props} />
    </DialogButton>
  );
}
