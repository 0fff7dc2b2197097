// Opens a JFLAP file as JFLAP reads it, and offers what its author is likely to have meant.
import type { Alternative, Opened } from '../protocol/file-types.ts';
import { orRefusal, Refusal } from '../protocol/refusal.ts';
import { writeFa } from './fa.ts';
import { writeGrammar } from './grammar.ts';
import { writePda } from './pda.ts';
import { readVersion8 } from './read-8.ts';
import { readClassic } from './read-classic.ts';
import { Reading } from './reading.ts';
import { writeRegex } from './regex.ts';
import type { Saved } from './saved.ts';
import type { Written } from './sketch.ts';
import { writeTm } from './tm.ts';
import { child, readXml } from './xml.ts';

function read(text: string): Saved {
  const file = readXml(text);
  if (file.root.name === 'structure') {
    if (child(file.root, 'type')) return readClassic(file, text);
    if (file.root.attributes.type) return readVersion8(file);
  }
  throw new Refusal('kind', 'is XML, but not a JFLAP file.');
}

function write(saved: Saved, reading: Reading): Written {
  switch (saved.kind) {
    case 'fa':
      return writeFa(saved, reading);
    case 'pda':
      return writePda(saved, reading);
    case 'tm':
      return writeTm(saved, reading);
    case 'grammar':
      return writeGrammar(saved, reading);
    case 'regex':
      return writeRegex(saved, reading);
  }
}

function alternativesTo(saved: Saved, { doubts, otherAcceptance }: Reading): Alternative[] {
  const alternative = (likely: boolean, otherwise: boolean): Alternative[] => {
    const reading = new Reading(likely, otherwise);
    const result = orRefusal('', () => write(saved, reading));
    if ('error' in result) return [];
    const read = `Read ${[...reading.doubts.values()].join(', ')}`;
    const label = otherwise
      ? `${likely ? `${read}, and accept` : 'Accept'} ${otherAcceptance}`
      : read;
    return [{ label, ...result }];
  };
  return [
    ...(doubts.size ? alternative(true, false) : []),
    ...(otherAcceptance ? alternative(false, true) : []),
    ...(doubts.size && otherAcceptance ? alternative(true, true) : []),
  ];
}

export function importJflap(text: string): Opened {
  const saved = read(text);
  const reading = new Reading();
  const result = write(saved, reading);
  const alternatives = alternativesTo(saved, reading).filter((other) => other.text !== result.text);
  return {
    ok: true,
    ...result,
    warnings: [...reading.warnings.values()],
    ...(alternatives.length > 0 && { alternatives }),
  };
}
