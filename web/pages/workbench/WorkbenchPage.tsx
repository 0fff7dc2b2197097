import type { JSX } from 'preact';
import { lazy } from '../../kit/controls/lazy.tsx';
import { NotFound } from '../../kit/routes/PageTitle.tsx';
import { MissingDocument } from './Deleted.tsx';
import { DocumentList } from './DocumentList.tsx';
import { DocumentPage } from './DocumentPage.tsx';
import { FileCatcher } from './FileCatcher.tsx';
import { Messages } from './Messages.tsx';
import { sessionFor } from './session.ts';
import '../../features/lesson/lesson.css';
import './document-list.css';
import './workbench.css';
import './task-card.css';

const SharedPage = lazy(async () => (await import('./SharedPage.tsx')).SharedPage);

function Page({ path: [page, id = ''] }: { path: string[] }): JSX.Element {
  if (!page) return <DocumentList />;
  if (page !== 'document') return <NotFound />;
  const session = sessionFor(id);
  const stored = session?.read();
  if (!session || !stored) return <MissingDocument id={id} session={session} />;
  return <DocumentPage key={id} id={id} stored={stored} session={session} />;
}

export function WorkbenchPage({ path }: { path: string[] }): JSX.Element {
  if (path[0] === 'shared') return <SharedPage data={path.slice(1).join('/')} />;
  return (
    <>
      <Page path={path} />
      <FileCatcher />
      <Messages onList={!path[0]} />
    </>
  );
}
