import type { JSX } from 'preact';
import { CopyButton } from './CopyButton.tsx';
import type { ExportProps } from './ExportMenu.tsx';

export function ExportForm({ drawn }: ExportProps): JSX.Element {
  return (
    <div class="send-row">
      <CopyButton label="Copy the text" content={drawn.text} />
    </div>
  );
}
