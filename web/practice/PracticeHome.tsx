import type { JSX } from 'preact';
import { PageTitle } from '../shell/PageTitle.tsx';

export function PracticeHome(): JSX.Element {
  return (
    <div class="column">
      <PageTitle text="Practice" />
    </div>
  );
}
