import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  /** Of the menu, which places itself. */
  class: string;
  children: ComponentChildren;
}

/** Opens a menu that closes on Escape, or when the reader turns to anything else. */
export function MenuButton({ label, class: name, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const closed = new AbortController();
    const options = { signal: closed.signal, capture: true };
    const closeIfOutside = ({ target }: Event): void =>
      setOpen([button, menu].some(({ current }) => current?.contains(target as Node)));
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      button.current?.focus();
      setOpen(false);
    };
    addEventListener('pointerdown', closeIfOutside, options);
    addEventListener('focusin', closeIfOutside, options);
    addEventListener('keydown', closeOnEscape, options);
    addEventListener('hashchange', () => setOpen(false), options);
    return (): void => closed.abort();
  }, [isOpen]);
  return (
    <>
      <button
        ref={button}
        type="button"
        class="quiet"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <div ref={menu} class={name}>
          {children}
        </div>
      )}
    </>
  );
}
