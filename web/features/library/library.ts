// Making, naming and deleting documents. Nothing here replaces one that exists.

import {
  BLANK,
  type Content,
  contentOf,
  sameContent,
  type WorkDocument,
} from '../../kit/document/document.ts';
import { drafts } from '../../kit/records/shelves.ts';
import { type Desk, desks, documents } from './shelves.ts';

export const LONGEST_NAME = 120;

export const addressOf = (id: string): string => `#/workbench/document/${id}`;

/** For `useDraft`. A document's drafts are deleted with it. */
export const draftId = (id: string, name = ''): string => `document/${id}/${name}`;

export function goTo(id: string): void {
  location.hash = addressOf(id);
}

/** The last edited comes first. */
export const listed = (): [string, WorkDocument][] =>
  documents.entries().sort(([, one], [, other]) => other.changed - one.changed);

function unusedName(wanted: string): string {
  const taken = new Set(documents.entries().map(([, { name }]) => name));
  const stem = wanted.trim().slice(0, LONGEST_NAME - 4) || 'Untitled';
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

/** Gives the new document's id. */
export function create(name: string, content: Partial<Content>, desk: Desk = {}): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const filled = contentOf({ ...BLANK, ...content });
  documents.set(id, { ...filled, name: unusedName(name), changed: Date.now() });
  desks.set(id, desk);
  return id;
}

/** Like `create`, but what was made before and has not been touched is not made twice. */
export function createOnce(name: string, content: Partial<Content>, desk: Desk): string {
  const [twin] =
    listed().find(
      ([id, stored]) =>
        stored.name.startsWith(name) &&
        sameContent(stored, { ...BLANK, ...content }) &&
        desks.peek(id)?.typed === desk.typed,
    ) ?? [];
  if (!twin) return create(name, content, desk);
  const { unfinished, entry } = desks.peek(twin) ?? {};
  desks.set(twin, { ...desk, unfinished, entry });
  return twin;
}

export function rename(id: string, name: string): void {
  const stored = documents.peek(id);
  if (stored) documents.set(id, { ...stored, name });
}

export const duplicate = (id: string, original: WorkDocument): string =>
  create(`${original.name} (copy)`, original, desks.peek(id));

/** Gives the way to undo it. */
export function remove(id: string): () => void {
  const [stored, desk] = [documents.peek(id), desks.peek(id)];
  const own = drafts.entries().filter(([key]) => key.startsWith(draftId(id)));
  for (const [key] of own) drafts.set(key, undefined);
  documents.set(id, undefined);
  desks.set(id, undefined);
  return (): void => {
    if (documents.peek(id)) return; // another tab has kept it, and may have edited it since
    documents.set(id, stored);
    desks.set(id, desk);
    for (const [key, draft] of own) drafts.set(key, draft);
  };
}
