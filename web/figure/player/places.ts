// Where the panels go on the stage, and which of several tabs a step calls for.
import type { PanelInfo } from '../../../wasm/index.ts';
import { MARKS_BY_STRENGTH, type Mark, type Marking } from '../scene/view.ts';

export interface Place {
  name: PanelInfo['role'] | 'stack';
  panels: PanelInfo[];
}

/** Strips run across the stage and are never hidden behind a tab. */
export const isStrip = ({ kind }: PanelInfo): boolean => ['word', 'forks', 'tape'].includes(kind);

/**
 * A phone has room for two places, so there the result shares the input's. A stack has a place of
 * its own, and then all the rest share the other. The picture of a run is small enough to stay.
 */
export function placesFor(panels: PanelInfo[], narrow: boolean): Place[] {
  const withRole = (role: Place['name']): PanelInfo[] =>
    panels.filter((panel) => panel.role === role && panel.kind !== 'stack' && !isStrip(panel));
  const [input, work, result] = [withRole('input'), withRole('work'), withRole('result')];
  const stacks = panels.filter(({ kind }) => kind === 'stack');
  if (narrow && stacks.length) input.push(...work.splice(0), ...result.splice(0));
  const hasPicture = result.some(({ kind }) => kind === 'spacetime');
  if (narrow && input.length && work.length && !hasPicture) input.push(...result.splice(0));
  const places: Place[] = [
    { name: 'input', panels: input },
    { name: 'stack', panels: stacks },
    { name: 'work', panels: work },
    { name: 'result', panels: result },
  ];
  return places.filter((place) => place.panels.length);
}

const panelOf = (itemId: string): string => itemId.slice(0, itemId.indexOf('/'));

export interface Activity extends Marking {
  isLast: boolean;
}

/**
 * The first tab where something happens; undefined to stay as it was. When the step produces
 * something elsewhere, the tab that it reads from is the one to see beside it.
 */
export function tabFor(place: Place, { marks, picks, isLast }: Activity): string | undefined {
  const among = (ids: string[]): string | undefined => {
    const active = new Set(ids.map(panelOf));
    return place.panels.find(({ id }) => active.has(id))?.id;
  };
  const marked = (mark: Mark): string[] =>
    [...marks].filter(([, kind]) => kind === mark).map(([id]) => id);
  const produced = [...marks].filter(([, mark]) => mark !== 'read').map(([id]) => panelOf(id));
  const isElsewhere = (panel: string): boolean => !place.panels.some(({ id }) => id === panel);
  const producesElsewhere = produced.some(isElsewhere);
  // Choices that can be tapped in another place are no reason to turn away from this tab.
  const tappable = [...picks.keys()].map(panelOf).some(isElsewhere) ? [] : [...picks.keys()];
  if (isLast && !marks.size) return place.panels.find(({ role }) => role === 'result')?.id;
  if (producesElsewhere) return among([...marks.keys(), ...tappable]);
  return (
    among(MARKS_BY_STRENGTH.filter((mark) => mark !== 'read').flatMap(marked)) ??
    among([...marked('read'), ...tappable])
  );
}
