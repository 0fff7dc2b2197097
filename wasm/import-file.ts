import type { Failure } from './types.ts';

/** The centres of states, by name, in pixels, with y growing downwards. */
export type Positions = Record<string, [x: number, y: number]>;

/** Another way to read the same file. The label says how, and suits a button. */
export interface Alternative {
  label: string;
  text: string;
  positions?: Positions;
}

export interface Opened {
  ok: true;
  text: string;
  warnings: string[];
  positions?: Positions;
  alternatives?: Alternative[];
}

export type Imported = Opened | Failure;

const MOST_BYTES = 16 << 20;

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, warnings: string[]): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    warnings.push('The file is not UTF-8, so it was read as Windows-1252. Check its symbols.');
    // Streaming, because Node 20's shortcut for whole buffers decodes Latin-1 instead.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Turns a text file into notation for `engine.call`, whatever its encoding and line endings. */
export function importFile(bytes: Uint8Array | ArrayBuffer, fileName: string): Imported {
  const refuse = (code: Failure['error']['code'], why: string): Failure => ({
    ok: false,
    error: { code, message: `${fileName} ${why}` },
  });
  const content = new Uint8Array(bytes);
  if (content.length > MOST_BYTES) return refuse('limit', 'passes the limit of 16 MB.');
  const warnings: string[] = [];
  const text = decode(content, warnings).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) return refuse('syntax', 'is not a text file.');
  if (/^\s*<(\?xml|structure\b|!--)/.test(text)) {
    return refuse('kind', 'is XML. Statewalk opens text files, and cannot open JFLAP’s.');
  }
  return { ok: true, text, warnings };
}
