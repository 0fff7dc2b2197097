import { chapters } from 'virtual:course';
import type { JSX } from 'preact';
import { METHODS } from '../../features/practice/problems/methods.ts';
import { ProgressPanel } from '../../features/progress/ProgressPanel.tsx';
import { CarryOn } from '../../features/progress/place.tsx';
import { Review } from '../../features/progress/Review.tsx';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { ExamInProgress, Papers } from '../exam/Papers.tsx';
import { WAYS } from './ways.ts';
import './practice.css';

export function PracticeHome(): JSX.Element {
  return (
    <div class="column practice-home">
      <PageTitle text="Practice" />
      <ExamInProgress />
      <CarryOn />
      <Review />
      <nav class="contents" aria-label="Ways to practise">
        <ol class="bare-list">
          {WAYS.map(({ path, title, summary }) => (
            <li key={path}>
              <a href={`#/practice/${path}`}>{title}</a>
              <span>{summary}</span>
            </li>
          ))}
        </ol>
      </nav>
      <Papers most={3} />
      <h2>Endless problems</h2>
      <p>A fresh problem each time, at three levels. Its link gives a friend the same one.</p>
      {[...new Set(METHODS.map(({ chapter }) => chapter))].map((chapter) => (
        <nav key={chapter} class="chips" aria-label={chapter}>
          <h3>{chapter}</h3>
          {METHODS.filter((each) => each.chapter === chapter).map(({ method, title }) => (
            <a key={method} href={`#/practice/problem/${method}`}>
              {title}
            </a>
          ))}
        </nav>
      ))}
      <h2>Each chapter on one page</h2>
      <p>The methods in brief, to print or to read on the way in.</p>
      <nav class="chips" aria-label="Summaries">
        {chapters.map(({ title, summary }) => (
          <a key={title} href={`#/practice/summary/${summary.id}`}>
            {title}
          </a>
        ))}
      </nav>
      <ProgressPanel />
    </div>
  );
}
