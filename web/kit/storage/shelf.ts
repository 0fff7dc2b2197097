// Records of one format, each checked as it is read.
import { signal } from '@preact/signals';
import { attempt, keysFrom, listen, read, write } from './store.ts';

export interface ShelfFormat<Value> {
  name: string;
  version: number;
  /** The earliest version that holds this value, if it is to be written as that. */
  versionFor?(value: Value): number;
  /** Checks a record, and migrates one of an earlier version. Undefined if it is damaged. */
  read(stored: unknown, version: number): Value | undefined;
}

export class Shelf<Value> {
  readonly format: ShelfFormat<Value>;
  /** Reading a shelf in a component draws it again on any change, from any tab. */
  private readonly revision = signal(0);
  private readonly prefix: string;

  constructor(format: ShelfFormat<Value>) {
    this.format = format;
    this.prefix = `statewalk.${format.name}.`;
    listen((key) => {
      if (key === null || key.startsWith(this.prefix))
        this.revision.value = this.revision.peek() + 1;
    });
  }

  get(id: string): Value | undefined {
    void this.revision.value;
    return this.peek(id);
  }

  /** Like `get`, without drawing the component again on a change. */
  peek(id: string): Value | undefined {
    return attempt(() => {
      const { version, value } = JSON.parse(read(this.prefix + id) ?? '');
      return version <= this.format.version ? this.format.read(value, version) : undefined;
    });
  }

  entries(): [string, Value][] {
    void this.revision.value;
    return keysFrom(this.prefix).flatMap((key) => {
      const id = key.slice(this.prefix.length);
      const value = this.peek(id);
      return value === undefined ? [] : [[id, value]];
    });
  }

  /** Undefined removes the record. Returns false if the change will not outlast the page. */
  set(id: string, value: Value | undefined): boolean {
    const version = (value && this.format.versionFor?.(value)) || this.format.version;
    return write(this.prefix + id, value === undefined ? null : JSON.stringify({ version, value }));
  }
}
