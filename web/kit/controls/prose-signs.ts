/** Compiled prose is written with ε, and has the class `union` on each + that is a union. */
export const proseInSigns = (
  html: string,
  { emptyWord, unionSign }: { emptyWord: string; unionSign: string },
): string =>
  html.replaceAll('ε', emptyWord).replaceAll('class="union">+', `class="union">${unionSign}`);
