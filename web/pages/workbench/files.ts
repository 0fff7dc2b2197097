// Documents to and from files. Whatever is opened becomes a new document.
import { fileName } from '../../features/export/drawing/text.ts';
import { create, goTo } from '../../features/library/library.ts';
import type { WorkDocument } from '../../kit/document/document.ts';
import { download } from '../../kit/storage/download.ts';
import { forgetMessages, tell } from './Messages.tsx';
import { readSavedFile, writeSavedFile } from './saved-file.ts';

/** Past the importer's limit, so that it can refuse a film without the whole being read. */
const MOST_BYTES = 17 << 20;

export function saveFile(saved: WorkDocument): void {
  download(
    fileName(saved.name, 'txt'),
    writeSavedFile(saved.name, saved),
    'text/plain;charset=utf-8',
  );
}

/** The new document's id, or nothing after saying what happened instead. */
async function openFile(file: File): Promise<string | undefined> {
  const { importFile, NO_START } = await import('../../../wasm/import-file.ts');
  const bytes = await file.slice(0, MOST_BYTES).arrayBuffer();
  const opened = importFile(bytes, file.name);
  // The importer tidies what it reads and may refuse it; our own files come back as they were.
  const own = bytes.byteLength < MOST_BYTES ? new TextDecoder().decode(bytes) : '';
  if (own.trimStart().startsWith('{')) {
    const { addFromFile, holdsEverything } = await import('../../features/progress/file.ts');
    if (holdsEverything(own)) {
      tell({ text: await addFromFile(file) });
      location.hash = '#/workbench';
      return undefined;
    }
  }
  const saved =
    (own.includes('\uFFFD') ? undefined : readSavedFile(own)) ??
    (opened.ok ? readSavedFile(opened.text) : undefined);
  const name = file.name.replace(/\.\w+$/, '');
  if (saved) return create(saved.name ?? name, saved.content, { warnings: saved.warnings });
  if (opened.ok && opened.text.trim()) {
    const { text, positions = {}, curves, alternatives } = opened;
    // The editor says this itself, and only until it is mended.
    const warnings = opened.warnings.filter((warning) => warning !== NO_START);
    return create(
      name,
      { text, positions, curves },
      { warnings, alternatives, opened: alternatives && { text, positions } },
    );
  }
  tell({ text: opened.ok ? `${file.name} is empty.` : opened.error.message, wrong: true });
  return undefined;
}

export async function openFiles(files: File[]): Promise<void> {
  forgetMessages();
  const ids: string[] = [];
  for (const file of files) {
    const id = await openFile(file).catch(() =>
      tell({ text: `${file.name} could not be read.`, wrong: true }),
    );
    if (id) ids.push(id);
  }
  if (ids.length > 1) location.hash = '#/workbench';
  else if (ids[0]) goTo(ids[0]);
}

export const openText = (text: string): Promise<void> =>
  openFiles([new File([text], 'Pasted text')]);

/** A whole file's contents, which would be of no use inside a text field. */
export const isWholeFile = (text: string): boolean =>
  /^\s*<(\?xml|structure\b)/.test(text) || readSavedFile(text) !== undefined;

// Held here, as one that nothing refers to may be collected while its dialog is open.
const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
picker.addEventListener('change', () => void openFiles([...(picker.files ?? [])]));

export function pickFiles(): void {
  picker.value = ''; // so that the same file can be picked again
  picker.click();
}

export async function openClipboard(): Promise<void> {
  try {
    await openText(await navigator.clipboard.readText());
  } catch {
    const text = 'The browser keeps the clipboard private. Start a new document and paste into it.';
    tell({ text, wrong: true });
  }
}
