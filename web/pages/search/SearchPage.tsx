import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { VERBATIM } from '../../kit/controls/fields.ts';
import { lazy } from '../../kit/controls/lazy.tsx';
import { PageTitle } from '../../kit/routes/PageTitle.tsx';
import { visit } from '../../kit/routes/route.ts';
import { useTabState } from '../../kit/routes/tab-state.ts';
import { withOwnSigns } from '../../kit/settings/conventions.ts';
import './search.css';

/** Apart, so that typing can begin while the index is on its way. */
const Results = lazy(async () => (await import('./Results.tsx')).Results);

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function SearchPage(): JSX.Element {
  const [query, setQuery] = useTabState(`query/${visit.value}`, '');
  const form = useRef<HTMLFormElement>(null);
  const stops = (): HTMLElement[] => [
    ...(form.current?.querySelectorAll<HTMLElement>('input, a') ?? []),
  ];
  // After Back a phone's keyboard would cover the results.
  useLayoutEffect(() => {
    if (!query) stops()[0]?.focus();
  }, [visit.value]);

  const move = (event: KeyboardEvent): void => {
    const [step, all] = [STEPS[event.key], stops()];
    const next = step && all[all.indexOf(event.target as HTMLElement) + step];
    if (!next || event.isComposing) return;
    event.preventDefault();
    next.focus();
  };
  // Which puts a phone's keyboard away, and leaves a second Enter to open it.
  const goToFirst = (event: Event): void => {
    event.preventDefault();
    stops()[1]?.focus();
  };
  return (
    <div class="column search-page">
      <PageTitle text="Search" />
      {/* biome-ignore lint/a11y/useSemanticElements: Safari 16 has no <search> */}
      <form ref={form} role="search" onKeyDown={move} onSubmit={goToFirst}>
        <input
          type="search"
          aria-label="Search lessons, terms and methods"
          placeholder={withOwnSigns('CNF, ε-closure, NFA to DFA…')}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          {...VERBATIM}
        />
        <Results query={query} />
      </form>
    </div>
  );
}
