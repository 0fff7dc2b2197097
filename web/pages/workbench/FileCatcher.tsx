import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isWholeFile, openFiles, openText } from './files.ts';

const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  // Cells copied from a spreadsheet come with a picture of themselves.
  const files = [...(event.clipboardData?.files ?? [])].filter(
    ({ type }) => !text || !type.startsWith('image/'),
  );
  const inField = (event.target as Element).matches?.('input, textarea');
  if (event.defaultPrevented) return;
  if (files.length) void openFiles(files);
  else if (inField ? isWholeFile(text) : text.trim()) void openText(text);
  else return;
  event.preventDefault();
}

/** Opens what is dropped anywhere on the page, or pasted outside a field. */
export function FileCatcher(): JSX.Element | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const over = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setHovering(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...(event.dataTransfer?.files ?? [])]);
    };
    const { signal } = listening;
    addEventListener('dragover', over, { signal });
    addEventListener('drop', over, { signal });
    addEventListener('dragleave', (event) => event.relatedTarget || setHovering(false), { signal });
    addEventListener('paste', paste, { signal });
    return (): void => listening.abort();
  }, []);
  return hovering ? <div class="drop-here">Drop it to open it as a new document</div> : null;
}
