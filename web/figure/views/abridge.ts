/** A run of entries that are left out. */
export class Gap {
  count = 0;
  readonly from: number;

  constructor(from: number) {
    this.from = from;
  }
}

/** The first `room` entries, and as many again of the later ones that matter; gaps for the rest. */
export function abridge<Entry>(
  entries: readonly Entry[],
  room: number,
  matters: (entry: Entry) => boolean,
): (Entry | Gap)[] {
  const kept: (Entry | Gap)[] = [];
  let spare = room;
  entries.forEach((entry, index) => {
    if (index < room || (matters(entry) && spare-- > 0)) {
      kept.push(entry);
      return;
    }
    const last = kept.at(-1);
    const gap = last instanceof Gap ? last : new Gap(index);
    if (gap !== last) kept.push(gap);
    gap.count++;
  });
  return kept;
}
