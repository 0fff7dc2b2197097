const LONGEST_WAIT_MS = 1500;

/** Holds the first paint until the fonts are in, or the text would reflow under the reader. */
export function awaitFonts(): void {
  const { classList } = document.documentElement;
  const show = (): void => classList.remove('awaiting-fonts');
  classList.add('awaiting-fonts');
  setTimeout(show, LONGEST_WAIT_MS);
  // The maths library's own face is for script capitals, which few lessons have.
  const faces = [...document.fonts].filter(({ family }) => !family.includes('Temml'));
  void Promise.allSettled(faces.map((face) => face.load())).then(show);
}
