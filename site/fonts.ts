// Cuts the 400 kB maths font down to the signs of this subject, and ships the fonts' licences.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const PACKAGES = 'node_modules/@fontsource';
const SIGNS = '¬·×′″…ℎℓℕℤ←↑→↓↔↦⇐⇒⇔⟶⟹⟺∀∃∅∈∉∑−∖∗∘∞∣∤∧∨∩∪∼≈≠≡≤≥⊂⊃⊆⊇⊈⊊⊔⊢⋂⋃⋅⋮⋯⌈⌉⌊⌋□∎⟨⟩✓ϵ𝜀𝜖𝒫ˆ̂‾¯̄̅';
const RANGES: [number, number][] = [
  [0x20, 0x7e],
  [0x391, 0x3c9], // Greek
  [0x1d434, 0x1d467], // italic letters, which MathML uses for variables
  [0x1d6fc, 0x1d714], // italic Greek
];

function characters(): string {
  const codes = RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => first + offset),
  );
  return SIGNS + String.fromCodePoint(...codes);
}

async function cutMathFont(): Promise<void> {
  const whole = await readFile(
    `${PACKAGES}/stix-two-math/files/stix-two-math-latin-400-normal.woff2`,
  );
  const recipe = `${whole.length} ${characters()}`;
  if ((await readFile('build/fonts/recipe.txt', 'utf8').catch(() => '')) === recipe) return;
  await mkdir('build/fonts', { recursive: true });
  await writeFile(
    'build/fonts/math.woff2',
    await subsetFont(whole, characters(), { targetFormat: 'woff2' }),
  );
  await writeFile('build/fonts/recipe.txt', recipe);
}

export function fonts(): Plugin {
  return {
    name: 'statewalk-fonts',
    buildStart: cutMathFont,
    async generateBundle(): Promise<void> {
      const licences = await Promise.all(
        ['stix-two-text', 'stix-two-math', 'source-code-pro'].map((name) =>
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
