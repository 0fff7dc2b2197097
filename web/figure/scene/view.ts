// What every view is given, and the attributes through which any item is marked and tapped.
import type { Item, PanelInfo } from '../../../wasm/index.ts';

export type Mark = 'read' | 'made' | 'removed' | 'asked';

export interface Marking {
  marks: ReadonlyMap<string, Mark>;
  /** The items that answer the present question when tapped, and whether each is picked. */
  picks: ReadonlyMap<string, boolean>;
}

export interface Scene extends Marking {
  panel: PanelInfo;
  /** What the panel holds now, sorted by `order`. */
  items: Item[];
  /** Every version of everything it ever holds, so that room can be kept. */
  ever: Item[];
}

interface ItemProps {
  'data-item': string;
  'data-mark': Mark | undefined;
  'data-pick': 'on' | 'off' | undefined;
}

export function itemProps({ marks, picks }: Marking, id: string): ItemProps {
  const picked = picks.get(id);
  return {
    'data-item': id,
    'data-mark': marks.get(id),
    'data-pick': picked === undefined ? undefined : picked ? 'on' : 'off',
  };
}

export const MARKS_BY_STRENGTH: Mark[] = ['asked', 'made', 'removed', 'read'];

export const strongestMark = ({ marks }: Marking, items: Item[]): Mark | undefined =>
  MARKS_BY_STRENGTH.find((mark) => items.some(({ id }) => marks.get(id) === mark));

export function itemsOf<Type extends Item['type']>(
  items: Item[],
  type: Type,
): Extract<Item, { type: Type }>[] {
  return items.filter((item): item is Extract<Item, { type: Type }> => item.type === type);
}
