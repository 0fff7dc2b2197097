import type { ComponentType, JSX } from 'preact';
import { lazy } from '../../kit/controls/lazy.tsx';
import { NotFound } from '../../kit/routes/PageTitle.tsx';
import type { SectionProps } from '../../kit/routes/route.ts';
import { PracticeHome } from './PracticeHome.tsx';
import { SummaryPage } from './SummaryPage.tsx';

/** The pages at `#/practice/NAME`. */
const SECTIONS = new Map<string, ComponentType<SectionProps>>([
  ['check', lazy(async () => (await import('./CheckPage.tsx')).CheckPage)],
  ['slips', lazy(async () => (await import('./SlipsPage.tsx')).SlipsPage)],
  ['pumping', lazy(async () => (await import('./PumpingPage.tsx')).PumpingPage)],
  ['problem', lazy(async () => (await import('./ProblemPage.tsx')).ProblemPage)],
  ['exam', lazy(async () => (await import('../exam/ExamPage.tsx')).ExamPage)],
  ['summary', SummaryPage],
]);

export function PracticePage({ path: [name, ...path] }: SectionProps): JSX.Element {
  if (!name) return <PracticeHome />;
  const Section = SECTIONS.get(name);
  return Section ? <Section path={path} /> : <NotFound />;
}
