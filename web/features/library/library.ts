// Making, naming and deleting documents. Making one never replaces or reuses one that exists.

import { BLANK, type Content, contentOf, type WorkDocument } from '../../kit/document/document.ts';
import { type History, within } from '../../kit/history.ts';
import { drafts } from '../../kit/records/shelves.ts';
import type { Draft } from '../../kit/records/stored.ts';
import { bin, undo, undoably } from '../../kit/storage/bin.ts';
import { type Desk, desks, documents, histories, type Step } from './shelves.ts';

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

export function rename(id: string, name: string): void {
  const stored = documents.peek(id);
  if (stored) documents.set(id, { ...stored, name });
}

const draftsOf = (id: string): [string, Draft][] =>
  drafts.entries().filter(([key]) => key.startsWith(draftId(id)));

export function duplicate(id: string, original: WorkDocument): string {
  const copy = create(`${original.name} (copy)`, original, desks.peek(id));
  for (const [key, draft] of draftsOf(id)) drafts.set(key.replace(id, copy), draft);
  return copy;
}

/** What of the undo history outlasts the page: characters each way, and for how many documents. */
const KEPT = { characters: 32_000, largestStep: 500_000, documents: 20 };

export function keepHistory(id: string, history: History<Step>): void {
  if (!histories.peek(id))
    for (const [old] of listed().slice(KEPT.documents)) histories.set(old, undefined);
  const { past, future } = within(history, KEPT.characters);
  const fits = JSON.stringify([past[0], future[0]]).length <= KEPT.largestStep;
  histories.set(id, fits ? { past, future } : undefined);
}

/** Its desk, history and drafts go to the bin with it. */
export function remove(id: string): void {
  const label = `Deleted “${documents.peek(id)?.name.trim() || 'Untitled'}”`;
  undoably({ label, scope: draftId(id), link: addressOf(id) }, () => {
    for (const shelf of [documents, desks, histories]) shelf.set(id, undefined);
    for (const [key] of draftsOf(id)) drafts.set(key, undefined);
  });
}

/** The documents in the bin, the last deleted first. `entry` is their id there. */
export function deleted(): { id: string; entry: string; label: string }[] {
  const found = bin.entries().flatMap(([entry, { scope, label, isRedo }]) => {
    const [, id = ''] = scope.split('/');
    return scope === draftId(id) && !isRedo && !documents.get(id) ? [{ id, entry, label }] : [];
  });
  return [...new Map(found.map((each) => [each.id, each])).values()].reverse();
}

/** False if it is not in the bin. */
export function restore(id: string): boolean {
  const found = deleted().find((each) => each.id === id);
  if (found) undo(found.entry);
  return !!found;
}
