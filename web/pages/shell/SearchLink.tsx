import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { route } from '../../kit/routes/route.ts';

const ADDRESS = '#/search';

function openSearch(event: Event): void {
  event.preventDefault();
  if (route.peek().page !== 'search') location.hash = ADDRESS;
  const field = document.querySelector<HTMLInputElement>('.search-page input');
  field?.focus();
  field?.select();
}

function onKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, defaultPrevented } = event;
  if (key !== '/' || ctrlKey || metaKey || defaultPrevented) return;
  const typedInto = 'input:not([type=range], [type=checkbox]), textarea, select, dialog';
  if (!(target as Element).closest(typedInto)) openSearch(event);
}

export function SearchLink(): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', onKey);
    return (): void => removeEventListener('keydown', onKey);
  }, []);
  const isOpen = route.value.page === 'search';
  return (
    <a
      class="search-link"
      href={ADDRESS}
      title="Search (/)"
      aria-keyshortcuts="/"
      aria-current={isOpen ? 'page' : undefined}
      onClick={isOpen ? openSearch : undefined}
    >
      <svg viewBox="0 0 20 20" width="20" height="20" role="img" aria-label="Search">
        <path d="M13 13l5 5M14.5 8.5a6 6 0 1 1-12 0 6 6 0 0 1 12 0" />
      </svg>
    </a>
  );
}
