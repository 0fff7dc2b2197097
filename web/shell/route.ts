import { signal } from '@preact/signals';

export type Route =
  { page: 'home' } | { page: 'lesson'; id: string; block?: string } | { page: 'unknown' };

function currentRoute(): Route {
  const [page, id, block] = location.hash.replace(/^#\/?/, '').split('/');
  if (!page) return { page: 'home' };
  return page === 'lesson' && id ? { page, id, block } : { page: 'unknown' };
}

export const route = signal(currentRoute());

addEventListener('hashchange', () => {
  route.value = currentRoute();
});
