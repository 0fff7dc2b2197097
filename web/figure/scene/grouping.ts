// A grammar's bodies by head, and a partition's members by block.
import type { BodyItem, HeadItem, Item, MemberItem } from '../../../wasm/index.ts';
import { itemsOf } from './view.ts';

export interface Line {
  head: HeadItem;
  bodies: BodyItem[];
}

export function linesOf(items: Item[]): Line[] {
  const lines = new Map<number, Line>();
  for (const head of itemsOf(items, 'head')) lines.set(head.order, { head, bodies: [] });
  for (const body of itemsOf(items, 'body')) lines.get(body.head)?.bodies.push(body);
  return [...lines.values()].sort((a, b) => Number(!a.head.start) - Number(!b.head.start));
}

export function blocksOf(items: Item[], round: number): MemberItem[][] {
  const members = itemsOf(items, 'member').filter((member) => member.round === round);
  const numbers = [...new Set(members.map(({ block }) => block))].sort((a, b) => a - b);
  return numbers.map((number) => members.filter(({ block }) => block === number));
}
