// One tab's editing of one document: saving at once, undo and redo, and living with other tabs.

import { create } from '../../features/library/library.ts';
import { documents } from '../../features/library/shelves.ts';
import {
  type Content,
  contentOf,
  sameContent,
  type WorkDocument,
} from '../../kit/document/document.ts';

/** Edits of one kind that are closer together than this are undone as one. */
const PAUSE_MS = 1000;
const MOST_UNDOS = 300;

/** What happened to the document outside this session. `copy` is the id of the other version. */
export type News = { what: 'changed' | 'deleted' } | { what: 'clashed'; copy: string };

export class Session {
  news: News | undefined;
  private seen: WorkDocument;
  private past: Content[] = [];
  private future: Content[] = [];
  private streak: { kind: string; at: number } | undefined;
  private readonly id: string;

  constructor(id: string, stored: WorkDocument) {
    this.id = id;
    this.seen = stored;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The document as it is now. Another tab's edit is taken in, as a step that can be undone. */
  read(): WorkDocument {
    const stored = documents.get(this.id);
    if (!stored) this.news = { what: 'deleted' };
    else if (!sameContent(stored, this.seen)) {
      this.remember();
      this.seen = stored;
      this.news = { what: 'changed' };
    } else {
      if (stored.name !== this.seen.name) this.seen = { ...this.seen, name: stored.name };
      if (this.news?.what === 'deleted') this.news = undefined;
    }
    return this.seen;
  }

  edit(changes: Partial<Content>, kind?: string): void {
    const next = { ...this.seen, ...changes };
    if (sameContent(next, this.seen)) return;
    const at = Date.now();
    const goesOn = kind && this.streak?.kind === kind && at - this.streak.at < PAUSE_MS;
    if (!goesOn) this.remember();
    this.streak = kind ? { kind, at } : undefined;
    this.save(next);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** An edit that this tab has not seen yet is kept too, as a document of its own. */
  save(content: Content = this.seen): void {
    const stored = documents.peek(this.id);
    const { name } = stored ?? this.seen;
    if (stored && !sameContent(stored, this.seen) && !sameContent(stored, content))
      this.news = { what: 'clashed', copy: create(`${name} (other tab)`, stored) };
    else if (this.news?.what !== 'clashed') this.news = undefined;
    this.seen = { ...contentOf(content), name, changed: Date.now() };
    documents.set(this.id, this.seen);
  }

  private remember(): void {
    this.past = [...this.past.slice(1 - MOST_UNDOS), this.seen];
    this.future = [];
    this.streak = undefined;
  }

  private travel(from: Content[], to: Content[]): void {
    const content = from.pop();
    if (!content) return;
    to.push(this.seen);
    this.streak = undefined;
    this.save(content);
  }
}

const sessions = new Map<string, Session>();

/** It lasts as long as the page, so undo survives a look at a lesson or another document. */
export function sessionFor(id: string): Session | undefined {
  const stored = sessions.has(id) ? undefined : documents.get(id);
  if (stored) sessions.set(id, new Session(id, stored));
  return sessions.get(id);
}
