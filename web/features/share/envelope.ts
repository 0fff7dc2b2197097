// The data of a link: VERSION.PAYLOAD.CHECKSUM, where the payload is deflated JSON in base64url.
// The checksum comes last, so that a link which is cut short is known for what it is.
import { deflateSync, Inflate } from 'fflate';
import { hashOf } from '../../kit/storage/fingerprint.ts';

export const VERSION = 2;
export const MOST_BYTES = 2 << 20;
/** Browsers refuse longer addresses. */
const MOST_CHARACTERS = 2_000_000;
/** Deflate expands at most 1,032 times, so a piece gives about a megabyte at worst. */
const PIECE = 1024;

export interface LinkError {
  code: 'truncated' | 'damaged' | 'newer' | 'limit';
  message: string;
}

export interface Refusal {
  ok: false;
  error: LinkError;
}

const MESSAGES: Record<LinkError['code'], string> = {
  truncated:
    'The end of this link is missing. Chat apps and email can cut long links short: copy all of it, or ask for it as a file.',
  damaged: 'This link was changed on its way here and cannot be read. Ask for it to be sent again.',
  newer:
    'This link was made by a newer version of Statewalk. Reload while online, accept the update, and open the link again.',
  limit: 'This is more than the 2 MB that a link can hold. Send it as a file instead.',
};

export const refuse = (code: LinkError['code'], message = MESSAGES[code]): Refusal => ({
  ok: false,
  error: { code, message },
});

/** It catches accidents, and is no defence against forgery. */
export const checksum = (text: string): string => hashOf(text).toString(16).padStart(8, '0');

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Undefined as soon as it passes the limit. Throws if the bytes are not deflated UTF-8. */
function inflateText(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const stream = new Inflate((bytes, isLast) => {
    size += bytes.length;
    if (size <= MOST_BYTES) text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < packed.length && size <= MOST_BYTES; at += PIECE) {
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return size <= MOST_BYTES ? text : undefined;
}

export function seal(content: unknown, version = VERSION): { ok: true; data: string } | Refusal {
  const bytes = new TextEncoder().encode(JSON.stringify(content));
  if (bytes.length > MOST_BYTES) return refuse('limit');
  const body = `${version}.${toBase64Url(deflateSync(bytes, { level: 9 }))}`;
  return body.length < MOST_CHARACTERS - 1000
    ? { ok: true, data: `${body}.${checksum(body)}` }
    : refuse('limit');
}

export function unseal(data: string): { ok: true; content: unknown; checksum: string } | Refusal {
  if (data.length > MOST_CHARACTERS) return refuse('limit');
  // Email wraps lines, and the punctuation of the sentence around a link often comes along.
  const text = data.replace(/\s|%(?:20|0A|0D)/gi, '');
  if (Number(/^(\d{1,4})\./.exec(text)?.[1]) > VERSION) return refuse('newer');
  const [, body, sum] = /^([1-9]\.[\w-]+)\.([\da-f]{8})(?![\da-z])/.exec(text) ?? [];
  if (!body || !sum) {
    return refuse(
      /^([1-9](\.[\w-]*(\.[\da-f]*)?)?)?(\.{3}|…|%E2%80%A6)?$/.test(text) ? 'truncated' : 'damaged',
    );
  }
  if (checksum(body) !== sum) return refuse('damaged');
  try {
    const json = inflateText(fromBase64Url(body.slice(2)));
    return json === undefined
      ? refuse('limit')
      : { ok: true, content: JSON.parse(json), checksum: sum };
  } catch {
    return refuse('damaged');
  }
}
