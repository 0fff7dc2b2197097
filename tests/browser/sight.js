/** Runs in the page: what a reader of this walkthrough cannot see, by kind of fault. */
export function outOfSight(block) {
  const all = (selector) => [...block.querySelectorAll(selector)];
  const boxOf = (element) => element.getBoundingClientRect();
  const excess = (element) => element.scrollHeight - element.clientHeight;
  const isHidden = (element) => {
    const part = element.matches('.edge') ? (element.querySelector('text') ?? element) : element;
    const { x, y, width, height } = boxOf(part);
    const pane = part.closest('.viewport, .strip');
    const [across, down] = [x + width / 2, y + height / 2];
    const { left, right, top, bottom } = boxOf(pane);
    if (across < left || across > right || down < top || down > bottom) return true;
    const cover = document.elementFromPoint(across, down)?.closest('thead, tfoot, [data-pinned]');
    return !!cover && !cover.contains(part);
  };
  const spare = (viewport) => viewport.clientHeight - (viewport.firstChild?.clientHeight ?? 0);
  const stacked = all('.pane:not(.stack, .holds-spacetime) .viewport');
  const [narration] = all('.narration');
  const { top } = boxOf(all('.stage')[0]);
  const faults = {
    sentence: excess(narration) > 2,
    screen: boxOf(all('.dock')[0]).bottom - top > innerHeight,
    asked: all('[data-mark=asked]').some(isHidden),
    made: all('[data-mark=made], [data-mark=removed]').some(isHidden),
    read: all('[data-mark=read]').some(isHidden),
    choices: all('.answer .keys').some((keys) => excess(keys) > 6),
    waste: stacked.some((each) => excess(each) > 20) && stacked.some((each) => spare(each) > 45),
  };
  return Object.keys(faults).filter((name) => faults[name]);
}
