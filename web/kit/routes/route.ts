import { signal } from '@preact/signals';

export type Route =
  | { page: 'home' }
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
  if (page === 'practice' || page === 'workbench') return { page, path };
  const [id, block] = path;
  return page === 'lesson' && id ? { page, id, block } : { page: 'unknown' };
}

export const route = signal(currentRoute());

addEventListener('hashchange', () => {
  route.value = currentRoute();
});

/** Changes the address without adding to the history, as a redirection does. */
export function replaceRoute(hash: string): void {
  history.replaceState(null, '', hash);
  route.value = currentRoute();
}
