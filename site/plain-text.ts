// A lesson's HTML as one line of text that still says the same: 2ⁿ must not become 2n.
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { UNION_MARK } from '../web/features/search/entry.ts';
import { markdown } from './markdown.ts';

const raised = (text: string): string =>
  /^[*∗′]+$/.test(text) ? text : `^${[...text].length > 1 ? `(${text})` : text} `;

function mathText(element: XmlElement): string {
  const parts = element.children.filter((child) => child instanceof XmlElement).map(mathText);
  const [base = '', first = '', second = ''] = parts;
  // Such as a bar or a stroke, which a style draws.
  if (/\btml-(over|cancel)/.test(element.attributes.class ?? '')) return '…';
  switch (element.name) {
    case 'mi':
    case 'mn':
    case 'mtext':
      return element.text;
    case 'mo':
      return element.text.replace(/^[=≠<>≤≥∈∉⊆→⇒⊢∪∩:]$/, ' $& ').replace(/^,$/, ', ');
    case 'mspace':
      return Number.parseFloat(element.attributes.width ?? '') > 0.2 ? ' ' : '';
    case 'msup':
      return base + raised(first.trim());
    case 'msub':
      return base + (first.length > 1 ? `_(${first})` : first);
    case 'msubsup':
      return base + first + raised(second.trim());
    case 'math':
    case 'mrow':
    case 'mstyle':
    case 'mpadded':
      return parts.join('');
    default:
      return '…';
  }
}

export function plainText(html: string): string {
  const { escapeHtml, unescapeAll } = markdown.utils;
  const text = html
    .replaceAll('class="union">+', `class="union">${UNION_MARK}`)
    .replace(/<math\b.*?<\/math>/gs, (math) =>
      escapeHtml(mathText(parseXml(math).root as XmlElement)),
    )
    .replace(/<sup>(.*?)<\/sup>/g, (_, exponent) => raised(exponent))
    .replace(/<\/t[dh]>/g, ' ·')
    .replace(/<\/(summary|div|pre)>/g, ' ')
    .replace(/<[^>]*>/g, '');
  return text
    .replace(/&[#\w]+;/g, unescapeAll)
    .replaceAll('∗', '*')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,;)}](?!\.))/g, '')
    .trim();
}
