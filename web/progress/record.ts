// What the student has solved, and which methods they get wrong.

export interface Result {
  /** Of the block or generated problem. Leave it out for a problem of the student's own. */
  id?: string;
  /** The operation, as `subset`, or for a design exercise `build-dfa`. */
  method: string;
  right: boolean;
}

/** Call once for each answer that is checked. */
export function recordResult(_result: Result): void {}
