import type { JSX } from 'preact';
import type { SectionProps } from '../../kit/routes/route.ts';
import { ExamPaper } from './ExamPaper.tsx';
import { ExamSetup } from './ExamSetup.tsx';
import { examId, readChoices } from './paper.ts';
import './exam.css';

/** `CHAPTERS/LEVEL/LENGTH/SEED` is a paper; without them the student chooses. */
export function ExamPage({ path }: SectionProps): JSX.Element {
  const choices = path[0] ? readChoices(path) : undefined;
  if (typeof choices !== 'object') return <ExamSetup fault={choices} />;
  return <ExamPaper key={examId(choices)} choices={choices} />;
}
