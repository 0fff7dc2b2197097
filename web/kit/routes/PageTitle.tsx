import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

let isFirstPage = true;

/** The heading, which also does what a page load would: sets the title and focus. */
export function PageTitle({ text, tab }: { text: string; tab?: string }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = tab ?? `${text} · Statewalk`;
    if (!isFirstPage) heading.current?.focus({ preventScroll: true });
    isFirstPage = false;
  }, [text, tab]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}

export function NotFound(): JSX.Element {
  return (
    <div class="column">
      <PageTitle text="There is no such page" />
      <p>
        The link may be mistyped. <a href="#/">See all the lessons</a>, or{' '}
        <a href="#/search">search them</a>.
      </p>
    </div>
  );
}
