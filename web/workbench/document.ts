// What the workbench edits. The text is the document: every other view is made from it.

/** Hand-placed centres of states, by name, in CSS pixels at zoom 1, with y growing downwards. */
export type Positions = Record<string, [x: number, y: number]>;

export interface Drawn {
  text: string;
  positions: Positions;
}
