import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { proseInOwnSigns } from '../settings/conventions.ts';
import 'temml/dist/Temml-Local.css';

/** HTML from the lesson compiler, never a user's text, in the reader's notation. */
export function Prose(props: { html: string; class: string }): JSX.Element {
  const html = proseInOwnSigns(props.html);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The policy forbids style attributes, but not styles set from script.
    for (const element of box.current?.querySelectorAll<HTMLElement>('[data-style]') ?? []) {
      element.style.cssText = element.dataset.style ?? '';
    }
  }, [html]);
  return <div ref={box} class={props.class} dangerouslySetInnerHTML={{ __html: html }} />;
}
