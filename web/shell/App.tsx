import type { JSX } from 'preact';
import { LessonPage } from '../lesson/LessonPage.tsx';
import { NotationMenu } from '../settings/NotationMenu.tsx';
import { Home } from './Home.tsx';
import { NotFound } from './PageTitle.tsx';
import { route } from './route.ts';
import { acceptUpdate } from './updates.ts';
import './shell.css';

function Page(): JSX.Element {
  const current = route.value;
  if (current.page === 'home') return <Home />;
  if (current.page === 'lesson') return <LessonPage key={current.id} id={current.id} />;
  return <NotFound />;
}

function UpdateOffer(): JSX.Element | null {
  const accept = acceptUpdate.value;
  if (!accept) return null;
  return (
    <aside class="update-offer" aria-label="Update">
      <span role="status">A new version is ready.</span>
      <button type="button" class="primary" onClick={accept}>
        Reload
      </button>
      <button
        type="button"
        onClick={() => {
          acceptUpdate.value = undefined;
        }}
      >
        Later
      </button>
    </aside>
  );
}

export function App(): JSX.Element {
  return (
    <>
      <header class="masthead">
        <a class="wordmark" href="#/">
          <img src="./icon.svg" alt="" width="26" height="26" />
          Statewalk
        </a>
        <NotationMenu />
      </header>
      <main>
        <Page />
      </main>
      <UpdateOffer />
    </>
  );
}
