// What each panel holds at any step, without replaying the steps before it.
import type { Item, Step } from '../../../wasm/index.ts';

interface Version {
  from: number;
  /** Absent once removed. */
  item?: Item;
}

/** The moment between a step and the one before: what a question shows. */
export const justBefore = (step: number): number => step - 0.5;

export class Timeline {
  readonly #histories = new Map<string, Map<string, Version[]>>();
  readonly #ever = new Map<string, Item[]>();

  constructor(steps: Step[]) {
    steps.forEach(({ changes }, step) => {
      for (const change of changes) {
        const history = this.#history(change.panel, change.id);
        if (change.type === 'removal') {
          history.push({ from: justBefore(step + 1) }); // it shows struck out in its own step
          continue;
        }
        while ((history.at(-1)?.from ?? -1) >= step) history.pop();
        history.push({ from: step, item: change });
        this.ever(change.panel).push(change);
      }
    });
  }

  #history(panel: string, id: string): Version[] {
    const histories = this.#histories.get(panel) ?? new Map<string, Version[]>();
    const history = histories.get(id) ?? [];
    this.#histories.set(panel, histories.set(id, history));
    return history;
  }

  ever(panel: string): Item[] {
    const items = this.#ever.get(panel) ?? [];
    this.#ever.set(panel, items);
    return items;
  }

  at(panel: string, moment: number): Item[] {
    const items: Item[] = [];
    for (const history of this.#histories.get(panel)?.values() ?? []) {
      const item = history.findLast(({ from }) => from <= moment)?.item;
      if (item) items.push(item);
    }
    return items.sort((a, b) => a.order - b.order);
  }
}
