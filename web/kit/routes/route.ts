import { signal } from '@preact/signals';

export type Route =
  | { page: 'home' | 'search' }
  | { page: 'lesson'; id: string; block?: string }
  /** `path` is what follows the page's name, cut at each slash and not decoded. */
  | { page: 'practice' | 'workbench'; path: string[] }
  | { page: 'unknown' };

/** `path` is what follows the section's name in the address. */
export interface SectionProps {
  path: string[];
}

function currentRoute(): Route {
  const [page, ...path] = location.hash.replace(/^#\/?/, '').split('/');
  if (!page) return { page: 'home' };
  if (page === 'search') return { page };
  if (page === 'practice' || page === 'workbench') return { page, path };
  const [id, block] = path;
  return page === 'lesson' && id ? { page, id, block } : { page: 'unknown' };
}

/** Names the entry of the history, which keeps its name through a reload, Back and Forward. */
function currentVisit(): string {
  if (!history.state?.visit)
    history.replaceState({ visit: Math.random().toString(36).slice(2) }, '');
  return history.state.visit;
}

export const route = signal(currentRoute());
export const visit = signal(currentVisit());

addEventListener('hashchange', () => {
  route.value = currentRoute();
  visit.value = currentVisit();
});

/** Changes the address without adding to the history, as a redirection does. */
export function replaceRoute(hash: string): void {
  history.replaceState(history.state, '', hash);
  route.value = currentRoute();
}
