import type { JSX } from 'preact';
import { PageTitle } from '../shell/PageTitle.tsx';

export function WorkbenchPage(_: { path: string[] }): JSX.Element {
  return (
    <div class="column">
      <PageTitle text="Workbench" />
    </div>
  );
}
