// Records kept on the device. Each has a key of its own in localStorage, so a tab that saves one
// never touches another tab's, and writing is synchronous, so a reload in mid-edit loses nothing.
import { signal } from '@preact/signals';

/** Why some work is held in memory only. It is written as soon as there is room. */
export const storageTrouble = signal<'full' | 'forbidden'>();

/** By key, the writes that failed. */
const retries = new Map<string, () => boolean>();

export interface ShelfFormat<Value> {
  name: string;
  version: number;
  /** Checks a record, and migrates one of an earlier version. Undefined if it is damaged. */
  read(stored: unknown, version: number): Value | undefined;
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export class Shelf<Value> {
  /** Reading a shelf in a component draws it again on any change, from any tab. */
  private readonly revision = signal(0);
  /** What could not be written; null for a removal. */
  private readonly unsaved = new Map<string, Value | null>();
  private readonly prefix: string;
  private readonly format: ShelfFormat<Value>;

  constructor(format: ShelfFormat<Value>) {
    this.format = format;
    this.prefix = `statewalk.${format.name}.`;
    addEventListener('storage', ({ key }) => {
      if (key === null || key.startsWith(this.prefix)) this.revision.value++;
    });
  }

  get(id: string): Value | undefined {
    void this.revision.value;
    return this.peek(id);
  }

  /** Like `get`, without drawing the component again on a change. */
  peek(id: string): Value | undefined {
    if (this.unsaved.has(id)) return this.unsaved.get(id) ?? undefined;
    return attempt(() => {
      const { version, value } = JSON.parse(localStorage.getItem(this.prefix + id) ?? '');
      return version <= this.format.version ? this.format.read(value, version) : undefined;
    });
  }

  entries(): [string, Value][] {
    void this.revision.value;
    const stored = (attempt(() => Object.keys(localStorage)) ?? [])
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length));
    return [...new Set([...stored, ...this.unsaved.keys()])].sort().flatMap((id) => {
      const value = this.peek(id);
      return value === undefined ? [] : [[id, value]];
    });
  }

  /** Undefined removes the record. Returns false if the change will not outlast the page. */
  set(id: string, value: Value | undefined): boolean {
    const isSaved = this.write(id, value);
    // That may have made room.
    if (isSaved) for (const retry of [...retries.values()]) retry();
    if (!retries.size) storageTrouble.value = undefined;
    this.revision.value = this.revision.peek() + 1;
    return isSaved;
  }

  private write(id: string, value: Value | undefined): boolean {
    const { version } = this.format;
    try {
      if (value === undefined) localStorage.removeItem(this.prefix + id);
      else localStorage.setItem(this.prefix + id, JSON.stringify({ version, value }));
      this.unsaved.delete(id);
      retries.delete(this.prefix + id);
    } catch (cause) {
      this.unsaved.set(id, value ?? null);
      retries.set(this.prefix + id, () => this.write(id, value));
      const isFull = cause instanceof DOMException && cause.name === 'QuotaExceededError';
      storageTrouble.value = isFull ? 'full' : 'forbidden';
    }
    return !this.unsaved.has(id);
  }
}
