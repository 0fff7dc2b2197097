// Cuts the fonts down to what this subject needs, has the page ask for them at once, and ships
// their licences.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import type { HtmlTagDescriptor, Plugin } from 'vite';

const PACKAGES = 'node_modules/@fontsource';
const SIGNS = '¬·×′″…⁰⁺₁₂₃₄ℎℓℕℤ←↑→↓↔↦⇐⇒⇔⟶⟹⟺∀∃∅∈∉∑−∖∗∘∞∣∤∧∨∩∪∼≈≠≡≤≥⊂⊃⊆⊇⊈⊊⊔⊢⋂⋃⋅⋮⋯⌈⌉⌊⌋□∎⟨⟩✓ϵ𝜀𝜖𝒫ˆ̂‾¯̄̅';

const between = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));

const ASCII = between(0x20, 0x7e);
const GREEK = between(0x391, 0x3c9);
const TEXT = `${ASCII}\u00A0¬°·×²³¹Øøäéöüß–—‘’“”•…′`;
/** MathML sets variables in these. */
const ITALICS = between(0x1d434, 0x1d467) + between(0x1d6fc, 0x1d714);

/** The name in build/fonts/, the package, its file, and the characters to keep. */
const CUTS: [string, string, string, string][] = [
  ['text', 'stix-two-text', 'latin-400-normal', TEXT],
  ['italic', 'stix-two-text', 'latin-400-italic', TEXT],
  ['bold', 'stix-two-text', 'latin-600-normal', TEXT],
  ['code', 'source-code-pro', 'latin-500-normal', TEXT],
  ['code-greek', 'source-code-pro', 'greek-500-normal', GREEK],
  ['math', 'stix-two-math', 'latin-400-normal', SIGNS + ASCII + GREEK + ITALICS],
];

/** The characters of a text that are in no cut font. A phone may draw them as empty boxes. */
export function unshippedCharacters(text: string): string[] {
  const shipped = CUTS.map(([, , , characters]) => characters).join('');
  return [...new Set(text.match(/\P{ASCII}/gu))].filter(
    (character) => !shipped.includes(character),
  );
}

async function cutFonts(): Promise<void> {
  await mkdir('build/fonts', { recursive: true });
  for (const [name, family, file, characters] of CUTS) {
    const whole = await readFile(`${PACKAGES}/${family}/files/${family}-${file}.woff2`);
    const [recipe, recipeFile] = [`${whole.length} ${characters}`, `build/fonts/${name}.txt`];
    if ((await readFile(recipeFile, 'utf8').catch(() => '')) === recipe) continue;
    const options = { targetFormat: 'woff2', noHinting: true } as const;
    await writeFile(`build/fonts/${name}.woff2`, await subsetFont(whole, characters, options));
    await writeFile(recipeFile, recipe);
  }
}

const preload = (file: string): HtmlTagDescriptor => ({
  tag: 'link',
  attrs: { rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: true, href: `./${file}` },
  injectTo: 'head',
});

export function fonts(): Plugin {
  return {
    name: 'statewalk-fonts',
    buildStart: cutFonts,
    transformIndexHtml: (_, { bundle = {} }): HtmlTagDescriptor[] =>
      Object.values(bundle)
        .filter(
          (file) =>
            file.type === 'asset' && CUTS.some(([name]) => file.names.includes(`${name}.woff2`)),
        )
        .map(({ fileName }) => preload(fileName)),
    async generateBundle(): Promise<void> {
      const licences = await Promise.all(
        [...new Set(CUTS.map(([, family]) => family))].map((name) =>
          readFile(`${PACKAGES}/${name}/LICENSE`, 'utf8'),
        ),
      );
      this.emitFile({
        type: 'asset',
        fileName: 'font-licenses.txt',
        source: licences.join('\n\n'),
      });
    },
  };
}
