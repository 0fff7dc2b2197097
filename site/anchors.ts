// Ids for a lesson's headings and definitions, so that an address can lead to them.
import type { Lesson } from '../web/features/lesson/types.ts';
import { plainText } from './plain-text.ts';

const NAMED_RESULT = /^(?!Proof|Answer)\S+ .*\b(rule|lemma|theorem|thesis|hierarchy)\b/;

/** Bold words that are no label, button or sentence; named results; and a definition's italics. */
export function termsIn(paragraph: string, opensQuote: boolean): string[] {
  const marked = paragraph.startsWith('<strong>Definition') ? 'strong|em' : 'strong';
  return [...paragraph.matchAll(new RegExp(`<(${marked})>(.*?)</\\1>`, 'gs'))]
    .map(([, , words = '']) => plainText(words))
    .filter((words) => {
      const isLabel = /,|[.:]$/.test(words);
      if (NAMED_RESULT.test(words)) return opensQuote || !isLabel;
      return !isLabel && !/^[A-Z][a-z]/.test(words) && words.split(' ').length < 5;
    })
    .map((words) => words.replace(/\.$/, ''));
}

/** Gives the ids that it has added. */
export function addAnchors(lesson: Lesson): string[] {
  const ids: string[] = [];
  const idFor = (kind: string, words: string): string => {
    const slug = words
      .toLowerCase()
      .replaceAll('ε', 'epsilon')
      .replace(/['’]/g, '')
      .match(/[a-z\d]+/g);
    const plain = [kind, ...(slug ?? [])].join('-');
    let id = plain;
    for (let count = 2; ids.includes(id); count++) id = `${plain}-${count}`;
    ids.push(id);
    return id;
  };
  for (const part of lesson.parts) {
    if (part.type !== 'prose') continue;
    part.html = part.html
      .replace(
        /<(h[23])>(.*?<\/\1>)/gs,
        (_, tag, rest) => `<${tag} id="${idFor('section', plainText(rest))}">${rest}`,
      )
      .replace(
        /<details>.*?<\/details>|(<blockquote>\s*)?<p>(.*?<\/p>)/gs,
        (all, quote = '', rest = '') => {
          const [term] = termsIn(rest, !!quote);
          return term ? `${quote}<p id="${idFor('term', term)}">${rest}` : all;
        },
      );
  }
  return ids;
}
