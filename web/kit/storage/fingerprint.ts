/** 32-bit FNV-1a. Share links and stored records hold its values, so it must not change. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash >>> 0;
}

/** A short name for a text, to tell it from others without keeping it. */
export const fingerprint = (text: string): string => hashOf(text).toString(36);
