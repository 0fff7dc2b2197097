import { EMPTY_WORD_LETTERS } from '../protocol/empty-word.ts';
import { cited, readable } from './spelling.ts';

/** A typed sign for the empty word, which to JFLAP is a symbol like any other. */
const TYPED_EMPTY = new RegExp(`[${EMPTY_WORD_LETTERS}]`, 'g');

/**
 * One pass over a file: as JFLAP reads it, or as its author is likely to have meant it. It gathers
 * what there is to say about the difference.
 */
export class Reading {
  readonly warnings = new Map<string, string>();
  /** For each kind of doubt, how the likely reading goes, to follow the word “Read”. */
  readonly doubts = new Map<string, string>();
  /** The label of the other way to accept, if the file leaves that open. */
  otherAcceptance: string | undefined;
  readonly likely: boolean;
  readonly acceptsOtherwise: boolean;

  constructor(likely = false, acceptsOtherwise = false) {
    this.likely = likely;
    this.acceptsOtherwise = acceptsOtherwise;
  }

  /** Only the first warning of each kind is kept. */
  warn(kind: string, warning: string): void {
    if (!this.warnings.has(kind)) this.warnings.set(kind, warning);
  }

  /** Records a doubt, and says whether to take the likely reading. */
  doubt(kind: string, warning: string, likelyReading: string): boolean {
    this.warn(kind, warning);
    if (!this.doubts.has(kind)) this.doubts.set(kind, likelyReading);
    return this.likely;
  }

  /** The label, in the likely reading without its spaces and typed empty words. */
  cleaned(label: string): string {
    let text = label;
    if (readable(label) !== label) {
      this.warn(
        'twins',
        `A label has a typographic or invisible character. It was read as ${cited(label)}.`,
      );
    }
    const example = label.trim() ? `, as in ${cited(label)}` : '';
    const spaces = `JFLAP reads a space as a symbol like any other${example}.`;
    if (/\s/.test(text) && this.doubt('spaces', spaces, 'spaces as nothing'))
      text = text.replace(/\s/g, '');
    const [sign] = text.match(TYPED_EMPTY) ?? /^(epsilon|lambda)$/.exec(text) ?? [];
    const typed = `In JFLAP a typed ${sign} is ordinary text, not the empty word. Only an empty field means that.`;
    if (sign && this.doubt('empty', typed, `${sign} as the empty word`)) {
      text = text.replaceAll(sign, '').replace(TYPED_EMPTY, '');
    }
    return text;
  }

  /** What an arrow reads: the label, or in the likely reading each item of a list such as `0,1`. */
  choices(label: string): string[] {
    const sign = /^.( ?[|+] ?.)+$/u.test(label) ? /[|+]/ : ',';
    const items = label.split(sign).map((item) => item.trim());
    if (items.length < 2 || items.some((item) => !/^\S+$/.test(item))) return [label];
    const meant = items.join(' or ');
    const warning = `JFLAP reads the label ${cited(label)} as ${[...label].length} characters in a row, not as ${cited(meant)}.`;
    if (this.doubt('list', warning, `${cited(label)} as ${cited(meant)}`)) return items;
    return [label];
  }
}
