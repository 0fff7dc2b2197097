// Rich text as LaTeX that plain pdflatex sets, in any font encoding. The result is all ASCII.
import type { Rich, Span } from '../../../../wasm/index.ts';
import { type Run, runsOf } from '../../../figure/scene/typeset.ts';
import { printable } from './text.ts';

const table = (pairs: string): Map<string, string> =>
  new Map(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => {
        const [sign = '', ...command] = pair;
        return [sign, command.join('')];
      }),
  );

const MATHS = table(String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
  λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi
  ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
  →\to ←\gets ↔\leftrightarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow
  ↦\mapsto ⊢\vdash ⊣\dashv ⊥\bot ⊤\top ∅\emptyset ∪\cup ∩\cap ∈\in ∉\notin ∋\ni ⊂\subset
  ⊆\subseteq ⊃\supset ⊇\supseteq ∖\setminus −- ×\times ·\cdot ⋅\cdot ∘\circ •\bullet ∗\ast ¬\neg
  ∧\wedge ∨\vee ≠\neq ≤\leq ≥\geq ≡\equiv ≈\approx ∞\infty ∀\forall ∃\exists ⟨\langle ⟩\rangle
  ⊔\sqcup ␣\sqcup ▷\triangleright ◁\triangleleft ⋮\vdots ⋯\cdots ✓\surd ✗\times ∆\Delta ∣\mid
  □\mathord{\mkern1mu\raisebox{.27em}{\fboxsep=.25em\fbox{}}\mkern1mu} ′{}^\prime ♭\flat
`);

const LETTERS = table(String.raw`
  ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} …\ldots{} –\textendash{}
  —\textemdash{} “\textquotedblleft{} ”\textquotedblright{} ‘\textquoteleft{} ’' §\S{} £\pounds{}
  €\texteuro{} ¢\textcent{} \\textbackslash{} {\{ }\} #\# $\$ %\% &\& _\_ <\textless{}
  >\textgreater{} |\textbar{} [{[} ]{]} *{*}
`);

/** By the combining mark. */
const ACCENTS = table(
  '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030Ar \u030BH \u030Cv \u0327c',
);

const RAISED = /^[⁰¹²³⁴-⁹⁺⁻ⁿᴿᵐᶜ]/u;
const LOWERED = /^[₀-₉]/u;
/** A run of raised or of lowered signs, or else one character with its accents. */
const CHARACTERS = /[⁰¹²³⁴-⁹⁺⁻ⁿᴿᵐᶜ]+|[₀-₉]+|.\p{M}*/gsu;

function asMaths(character: string): string | undefined {
  const script = RAISED.test(character) ? '^' : LOWERED.test(character) ? '_' : '';
  if (!script) return MATHS.get(character);
  return `{}${script}{${character.normalize('NFKC').replaceAll('−', '-')}}`;
}

/** The typewriter font has every ASCII sign at its own code. */
const typed = (character: string): string => `\\symbol{${character.charCodeAt(0)}}`;

const LACKING = /\\textrm\{\[U\+([\dA-F]+)\]\}/g;

function asText(character: string): string {
  const maths = asMaths(character);
  if (maths) return `$${maths}$`;
  const letter = LETTERS.get(character);
  if (letter) return letter;
  if (/^["^~`]$/.test(character)) return `\\texttt{${typed(character)}}`;
  if (/^[ -~]$/.test(character)) return character;
  if (/^\s$/.test(character)) return '~';
  const [base = '', mark = '', ...more] = character.normalize('NFD');
  if (/[A-Za-z]/.test(base) && ACCENTS.has(mark) && !more.length) {
    return `\\${ACCENTS.get(mark)}{${base}}`;
  }
  const codes = [...character].map((part) => (part.codePointAt(0) ?? 0).toString(16).toUpperCase());
  return codes.map((code) => `\\textrm{[U+${code.padStart(4, '0')}]}`).join('');
}

/** The characters that were written as their code, for want of a glyph. */
export const lackedBy = (tex: string): string[] => [
  ...new Set(
    [...tex.matchAll(LACKING)].map(([, code = '']) =>
      String.fromCodePoint(Number.parseInt(code, 16)),
    ),
  ),
];

const charactersOf = (text: string): string[] => printable(text).match(CHARACTERS) ?? [];
/** Two of these in a row would be set as one dash or quotation mark. */
const unjoined = (tex: string): string => tex.replace(/([-,'])(?=\1)/g, '$1{}');

export const texText = (text: string): string => unjoined(charactersOf(text).map(asText).join(''));

/** Longer than this, a word or name may be broken across lines. */
const UNBROKEN = 24;
const BREAK = '\\allowbreak{}';

function mono(text: string): string {
  const characters = charactersOf(text);
  const pieces = characters.map((character, index) => {
    const piece = /^[\\{}$_^~"`<>|]$/.test(character)
      ? typed(character)
      : character === '*'
        ? '*'
        : asText(character);
    const mayBreak = characters.length > UNBROKEN && (/[+|∪]/.test(character) || index % 12 === 11);
    return mayBreak ? piece + BREAK : piece;
  });
  return `\\texttt{${unjoined(pieces.join(''))}}`;
}

function inMaths(character: string): string {
  if (/^[A-Za-z\d,.()[\]'/]$/.test(character)) return character;
  if (/^[{}#%&_]$/.test(character)) return `\\${character}`;
  if (character === ' ') return '\\ ';
  const maths = /^[-+*=<>|!?:;@]$/.test(character) ? character : asMaths(character);
  if (maths) return `{${maths}}`;
  return `\\${/\p{L}/u.test(character) ? 'textit' : 'textrm'}{${asText(character)}}`;
}

function nameRun({ text, style }: Run): string {
  const maths = charactersOf(text).map(inMaths).join('');
  if (style === 'sub') return maths.length > 1 ? `_{${maths}}` : `_${maths}`;
  return style === 'italic' && text.length > 1 ? `\\mathit{${maths}}` : maths;
}

function texSpan(span: Span): string {
  if (typeof span === 'string') return texText(span);
  const [kind, text] = span;
  if (!text) return '';
  if (kind === 'name') {
    const maths = runsOf(span).map(nameRun).join('');
    return `$${text.length > UNBROKEN ? maths.replaceAll(',', `,${BREAK}`) : maths}$`;
  }
  if (MATHS.has(text)) return texText(text);
  // The typewriter font's star stands as low as its plus, and is easily taken for one.
  const star = kind === 'formula' && text !== '*' && !text.includes('"') ? '$^*$' : '*';
  return runsOf(span)
    .map((run) =>
      run.style === 'sup' ? `$^{${run.text}}$` : mono(run.text).replaceAll('*', () => star),
    )
    .join('');
}

export const tex = (rich: Rich): string => rich.map(texSpan).join('');
