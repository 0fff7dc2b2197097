import { stemOf, WORD, wordsIn } from './words.ts';

const ROOM = 170;

/** The text in pieces, of which every second is one of the words. */
export function cutAt(text: string, words: Set<string>): string[] {
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!wordsIn(word).some((each) => words.has(stemOf(each)))) continue;
    pieces.push(text.slice(end, index), word);
    end = index + word.length;
  }
  return [...pieces, text.slice(end)];
}

/** It starts where a sentence does, since half of one can say the opposite. */
export function snippetOf(text: string, words: Set<string>): string {
  const sentences = text.replace(/([.?!]) (?=[A-Z])/g, '$1\n').split('\n');
  const counts = sentences.map(
    (sentence) =>
      new Set(
        wordsIn(sentence)
          .map(stemOf)
          .filter((word) => words.has(word)),
      ).size,
  );
  const best = counts.indexOf(Math.max(...counts));
  const rest = sentences.slice(best).join(' ');
  const room = Math.max(ROOM, Math.min(sentences[best]?.length ?? 0, 2 * ROOM) + 1);
  const shown = rest.length > room ? rest.slice(0, room).replace(/ \S*$/, '') : rest;
  return /[^.?!…]$/.test(shown) ? `${shown} …` : shown;
}
