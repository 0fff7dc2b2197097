import type { JSX } from 'preact';
import { AtRisk } from '../../features/progress/AtRisk.tsx';
import { Guard } from '../../kit/controls/Guard.tsx';
import { lazy } from '../../kit/controls/lazy.tsx';
import { NotFound } from '../../kit/routes/PageTitle.tsx';
import { route } from '../../kit/routes/route.ts';
import { useScrollPlace } from '../../kit/routes/scroll.ts';
import { NotationMenu } from '../../kit/settings/NotationMenu.tsx';
import { Home } from '../home/Home.tsx';
import { LessonPage } from '../lesson/LessonPage.tsx';
import { Notices } from './Notices.tsx';
import { SearchLink } from './SearchLink.tsx';
import './shell.css';

const PracticePage = lazy(async () => (await import('../practice/PracticePage.tsx')).PracticePage);
const WorkbenchPage = lazy(
  async () => (await import('../workbench/WorkbenchPage.tsx')).WorkbenchPage,
);
const SearchPage = lazy(async () => (await import('../search/SearchPage.tsx')).SearchPage);

function Page(): JSX.Element {
  const current = route.value;
  if (current.page === 'home') return <Home />;
  if (current.page === 'lesson')
    return <LessonPage key={current.id} id={current.id} block={current.block} />;
  if (current.page === 'practice') return <PracticePage path={current.path} />;
  if (current.page === 'workbench') return <WorkbenchPage path={current.path} />;
  if (current.page === 'search') return <SearchPage />;
  return <NotFound />;
}

function SiteLink({ page, text }: { page: string; text: string }): JSX.Element {
  return (
    <a href={`#/${page}`} aria-current={route.value.page === page ? 'page' : undefined}>
      {text}
    </a>
  );
}

export function App(): JSX.Element {
  useScrollPlace();
  return (
    <>
      <header class="masthead">
        <a class="wordmark" href="#/">
          <img src="./icon.svg" alt="" width="26" height="26" />
          <span>Statewalk</span>
        </a>
        <nav aria-label="Site">
          <SiteLink page="practice" text="Practice" />
          <SiteLink page="workbench" text="Workbench" />
          <SearchLink />
        </nav>
        <NotationMenu />
      </header>
      <main>
        <Guard key={route.value.page}>
          <Page />
        </Guard>
      </main>
      <AtRisk />
      <Notices />
    </>
  );
}
