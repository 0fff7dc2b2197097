// From bytes to text with \n between its lines.
import type { Alternative } from '../protocol/file-types.ts';
import { Refusal } from '../protocol/refusal.ts';

interface Decoded {
  text: string;
  warnings: string[];
  alternatives: Alternative[];
  /** Nothing shows that the file was saved as Unicode, so signs may have become question marks. */
  mayBeLossy: boolean;
}

const SAMPLE_BYTES = 1 << 16;

const FOREIGN_FORMATS: [signature: string, why: string][] = [
  ['PK\x03\x04', 'is a workbook, a document or an archive. Save the table as CSV, or paste it.'],
  ['\xD0\xCF\x11\xE0', 'is an Office file. Save the table as CSV, or paste it.'],
  ['%PDF', 'is a PDF. Copy the table or the rules out of it, and paste them.'],
  ['{\\rtf', 'is rich text. Save it as plain text, or paste it.'],
  ['\xAC\xED', 'is in a binary format of early JFLAP. Open it in JFLAP and save it as .jff.'],
];

// Western first, as it wins a tie. The others have Greek letters, and most of them arrows.
const CODE_PAGES = ['Windows-1252', 'Windows-1253', 'GBK', 'Shift_JIS', 'EUC-KR', 'Big5'];
const NOTATION_SIGN = /→|(?<!\p{L})[εδλΣΓ](?!\p{L})/gu;

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming, because Node 20's shortcut for whole buffers decodes Latin-1 instead of 1252.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

// Without a mark, UTF-16 shows by the zero byte in each of its ASCII characters.
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xFF\xFE')) return 'utf-16le';
  if (startsWith(bytes, '\xFE\xFF')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number): number =>
    sample.filter((byte, at) => !byte && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  return /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
}

function likeliestCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(
    0,
    bytes.length > SAMPLE_BYTES ? bytes.lastIndexOf(10, SAMPLE_BYTES) + 1 : undefined,
  );
  let best = { page: 'Windows-1252', signs: 0 };
  for (const page of CODE_PAGES) {
    const text = decodeAs(page, sample)?.replace(/\/\/.*/g, '');
    const signs = text?.match(NOTATION_SIGN)?.length ?? 0;
    if (signs > best.signs) best = { page, signs };
  }
  return best.page;
}

function tidy(text: string | undefined): string {
  // Old tools end a file with Ctrl-Z or with zeros, and joined files repeat the mark.
  let end = text?.length ?? 0;
  while (text?.[end - 1] === '\0' || text?.[end - 1] === '\x1A') end--;
  const kept = text?.slice(0, end);
  if (kept === undefined || kept.includes('\0')) throw new Refusal('syntax', 'is not a text file.');
  return kept.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
}

export function decode(bytes: Uint8Array): Decoded {
  const foreign = FOREIGN_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new Refusal('kind', foreign[1]);
  if (startsWith(bytes, '\xFF\xFE\0\0') || startsWith(bytes, '\0\0\xFE\xFF')) {
    throw new Refusal('kind', 'is in UTF-32. Save it as UTF-8.');
  }
  const sure = { warnings: [], alternatives: [], mayBeLossy: false };
  const wide = wideEncoding(bytes);
  if (wide) return { ...sure, text: tidy(decodeAs(wide, bytes)) };
  const declared = declaredEncoding(bytes);
  const text = (declared && decodeAs(declared, bytes)) ?? decodeAs('utf-8', bytes);
  if (text !== undefined)
    return { ...sure, text: tidy(text), mayBeLossy: text.length === bytes.length };

  const page = likeliestCodePage(bytes);
  const western = tidy(decodeAs('Windows-1252', bytes));
  const other = page === 'Windows-1252' ? undefined : decodeAs(page, bytes);
  return {
    text: other ? tidy(other) : western,
    warnings: [
      `The file is not UTF-8, so it was read as ${other ? page : 'Windows-1252'}. Check its symbols.`,
    ],
    alternatives: other ? [{ label: 'Read it as Windows-1252', text: western }] : [],
    mayBeLossy: true,
  };
}
