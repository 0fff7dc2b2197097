import type { JSX } from 'preact';
import type { SectionProps } from '../../kit/routes/route.ts';
import { examId, readChoices } from './choices.ts';
import { ExamPaper } from './ExamPaper.tsx';
import { ExamSetup } from './ExamSetup.tsx';
import { sittingId } from './sittings.ts';
import './exam.css';

/** `CHAPTERS/LEVEL/LENGTH/SEED` is a paper, and a sitting's number may follow; without them the student chooses. */
export function ExamPage({ path }: SectionProps): JSX.Element {
  const choices = path[0] ? readChoices(path) : undefined;
  if (typeof choices !== 'object') return <ExamSetup fault={choices} />;
  const number = Number(/^[1-9]\d{0,3}$/.exec(path[4] ?? '') ?? 1);
  const id = sittingId({ paper: examId(choices), number });
  return <ExamPaper key={id} id={id} choices={choices} />;
}
