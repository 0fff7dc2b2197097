// One tab's editing of one document: saving at once, undo and redo, and living with other tabs.

import { create, keepHistory, rename, restore } from '../../features/library/library.ts';
import { desks, documents, histories, type Step } from '../../features/library/shelves.ts';
import {
  type Content,
  contentOf,
  sameContent,
  type WorkDocument,
} from '../../kit/document/document.ts';
import {
  afterEdit,
  cutsMuch,
  type History,
  NO_HISTORY,
  recorded,
  travelled,
} from '../../kit/history.ts';

/** What another tab has done. `copy` is the id of its version. */
export type News = { what: 'changed' } | { what: 'clashed'; copy: string };

export class Session {
  news: News | undefined;
  private seen: WorkDocument;
  private history: History<Step>;
  private readonly id: string;

  constructor(id: string, stored: WorkDocument) {
    this.id = id;
    this.seen = stored;
    this.history = histories.peek(id) ?? NO_HISTORY;
  }

  /** What undoing would bring back. */
  get previous(): Partial<Content & { name: string; typed: string }> | undefined {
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
    this.take(next, afterEdit(this.history, contentOf(this.seen), next, kind));
  }

  rename(name: string): void {
    this.take({ name }, recorded(this.history, { name: this.seen.name }, 'name'));
  }

  /** Typing on in the second input loses nothing, so only a cut is a step. */
  typeSecond(typed: string): void {
    const before = this.typed;
    if (cutsMuch(before, typed)) this.take({ typed }, recorded(this.history, { typed: before }));
    else this.put({ typed });
  }

  undo(): void {
    this.travel('past');
  }

  redo(): void {
    this.travel('future');
  }

  /** An edit that this tab has not seen yet is kept too, as a document of its own. */
  save(content: Content = this.seen): void {
    const stored = documents.peek(this.id);
    const { name } = stored ?? this.seen;
    if (stored && !sameContent(stored, this.seen) && !sameContent(stored, content))
      this.news = { what: 'clashed', copy: create(`${name} (other tab)`, stored) };
    this.seen = { ...contentOf(content), name, changed: Date.now() };
    documents.set(this.id, this.seen);
  }

  private get typed(): string {
    return desks.peek(this.id)?.typed ?? '';
  }

  private put(step: Step): void {
    if ('text' in step) this.save(step);
    else if ('name' in step) rename(this.id, step.name);
    else desks.set(this.id, { ...desks.peek(this.id), ...step });
  }

  private take(step: Step, history: History<Step>): void {
    // A keystroke within a burst adds no step, and so costs no second write.
    const hasMoved = history.past !== this.history.past;
    this.history = history;
    if (this.news?.what === 'changed') this.news = undefined;
    // Another tab may have deleted it a moment ago, and its desk must not stay in the bin.
    if (!documents.peek(this.id)) restore(this.id);
    this.put(step);
    if (hasMoved) keepHistory(this.id, history);
  }

  private travel(to: 'past' | 'future'): void {
    const next = this.history[to].at(-1) ?? {};
    const { name } = documents.peek(this.id) ?? this.seen;
    const now =
      'name' in next ? { name } : 'typed' in next ? { typed: this.typed } : contentOf(this.seen);
    const step = travelled(this.history, to, now);
    if (step) this.take(step.value, step.history);
  }
}

const sessions = new Map<string, Session>();

/** It lasts as long as the page, with more steps to undo than the device keeps. */
export function sessionFor(id: string): Session | undefined {
  const stored = sessions.has(id) ? undefined : documents.get(id);
  if (stored) sessions.set(id, new Session(id, stored));
  return sessions.get(id);
}
