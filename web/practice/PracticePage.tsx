import type { ComponentType, JSX } from 'preact';
import { lazy } from '../shell/lazy.tsx';
import { NotFound } from '../shell/PageTitle.tsx';
import { PracticeHome } from './PracticeHome.tsx';
import { SummaryPage } from './SummaryPage.tsx';

/** `path` is what follows the section's name in the address. */
export interface SectionProps {
  path: string[];
}

/** The pages at `#/practice/NAME`. */
const SECTIONS = new Map<string, ComponentType<SectionProps>>([
  ['check', lazy(async () => (await import('./working/CheckPage.tsx')).CheckPage)],
  ['slips', lazy(async () => (await import('./slips/SlipsPage.tsx')).SlipsPage)],
  ['pumping', lazy(async () => (await import('./pumping/PumpingPage.tsx')).PumpingPage)],
  ['problem', lazy(async () => (await import('./problems/ProblemPage.tsx')).ProblemPage)],
  ['exam', lazy(async () => (await import('./exam/ExamPage.tsx')).ExamPage)],
  ['summary', SummaryPage],
]);

export function PracticePage({ path: [name, ...path] }: SectionProps): JSX.Element {
  if (!name) return <PracticeHome />;
  const Section = SECTIONS.get(name);
  return Section ? <Section path={path} /> : <NotFound />;
}
