// One tab's editing of one document: saving at once, undo and redo, and living with other tabs.

import { create, keepHistory } from '../../features/library/library.ts';
import { documents, histories } from '../../features/library/shelves.ts';
import {
  type Content,
  contentOf,
  sameContent,
  type WorkDocument,
} from '../../kit/document/document.ts';
import { afterEdit, type History, NO_HISTORY, recorded, travelled } from '../../kit/history.ts';

/** What another tab has done. `copy` is the id of its version. */
export type News = { what: 'changed' } | { what: 'clashed'; copy: string };

export class Session {
  news: News | undefined;
  private seen: WorkDocument;
  private history: History<Content>;
  private readonly id: string;

  constructor(id: string, stored: WorkDocument) {
    this.id = id;
    this.seen = stored;
    this.history = histories.peek(id) ?? NO_HISTORY;
  }

  /** What undoing would bring back. */
  get previous(): Content | undefined {
    return this.history.past.at(-1);
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  /**
   * The document as it is now, unless it is deleted. All that other tabs have done since this one
   * last edited is taken in as one step.
   */
  read(): WorkDocument | undefined {
    const stored = documents.get(this.id);
    if (!stored) return undefined;
    if (!sameContent(stored, this.seen)) {
      if (this.news?.what !== 'changed') {
        this.history = recorded(this.history, contentOf(this.seen));
        this.news = { what: 'changed' };
      }
      this.seen = stored;
    } else if (stored.name !== this.seen.name) this.seen = { ...this.seen, name: stored.name };
    return this.seen;
  }

  edit(changes: Partial<Content>, kind?: string): void {
    const next = { ...this.seen, ...changes };
    if (sameContent(next, this.seen)) return;
    this.save(next, afterEdit(this.history, contentOf(this.seen), next, kind));
  }

  undo(): void {
    this.travel('past');
  }

  redo(): void {
    this.travel('future');
  }

  /** An edit that this tab has not seen yet is kept too, as a document of its own. */
  save(content: Content = this.seen, history = this.history): void {
    const stored = documents.peek(this.id);
    const { name } = stored ?? this.seen;
    if (stored && !sameContent(stored, this.seen) && !sameContent(stored, content))
      this.news = { what: 'clashed', copy: create(`${name} (other tab)`, stored) };
    else if (this.news?.what !== 'clashed') this.news = undefined;
    // A keystroke within a burst adds no step, and so costs no second write.
    const hasMoved = history.past !== this.history.past;
    this.history = history;
    this.seen = { ...contentOf(content), name, changed: Date.now() };
    documents.set(this.id, this.seen);
    if (hasMoved) keepHistory(this.id, history);
  }

  private travel(to: 'past' | 'future'): void {
    const step = travelled(this.history, to, contentOf(this.seen));
    if (step) this.save(step.value, step.history);
  }
}

const sessions = new Map<string, Session>();

/** It lasts as long as the page, with more steps to undo than the device keeps. */
export function sessionFor(id: string): Session | undefined {
  const stored = sessions.has(id) ? undefined : documents.get(id);
  if (stored) sessions.set(id, new Session(id, stored));
  return sessions.get(id);
}
