/** No format here can hold control characters or half a surrogate pair. */
export const printable = (text: string): string =>
  text.replace(/[\t\n\r\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

/** A name that every file system takes. */
export function fileName(name: string, ending: string): string {
  const words = [...name.replace(/['’]/g, '').replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')]
    .slice(0, 60)
    .join('');
  return `${words.replace(/^-|-$/g, '') || 'statewalk'}.${ending}`;
}
