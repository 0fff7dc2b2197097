import type { JSX } from 'preact';
import { DialogButton } from '../../kit/controls/DialogButton.tsx';
import { lazy } from '../../kit/controls/lazy.tsx';
import type { SharedDocument } from './link.ts';

export interface ShareProps extends Omit<SharedDocument, 'type'> {
  /** Where an exercise that is being written is kept. */
  draftId: string;
}

const ShareForm = lazy(async () => (await import('./ShareForm.tsx')).ShareForm);

export function ShareMenu(props: ShareProps): JSX.Element {
  return (
    <DialogButton label="Share" title={`Share “${props.name}”`}>
      <ShareForm {...props} />
    </DialogButton>
  );
}
