const LONGEST_WAIT_MS = 1500;

let fontsAreIn: Promise<unknown> = Promise.resolve();

/** Holds the first paint until the fonts are in, or the text would reflow under the reader. */
export function awaitFonts(): void {
  const { classList } = document.documentElement;
  classList.add('awaiting-fonts');
  // The maths library's own face is for script capitals, which few lessons have.
  const faces = [...document.fonts].filter(({ family }) => !family.includes('Temml'));
  fontsAreIn = Promise.race([
    Promise.allSettled(faces.map((face) => face.load())),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS)),
  ]).then(() => classList.remove('awaiting-fonts'));
}

/** Once what is on the page now has been seen. */
export const afterPaint = (then: () => void): void =>
  void fontsAreIn.then(() => requestAnimationFrame(() => setTimeout(then)));
