// Parses XML within limits, and finds things in it.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { checkLimit, Refusal } from '../protocol/refusal.ts';
import type { Point } from './saved.ts';

export type Element = XmlElement;

export interface XmlFile {
  root: Element;
  /** For each name, the first element in the document that has it. */
  firstNamed: Map<string, Element>;
  /** A refusal that points at the element. */
  faultAt(element: Element, why: string): Refusal;
}

const MOST_TAGS = 500_000;
const MOST_DEPTH = 200;
const MOST_FIELD = 1_000_000;

export const children = (parent: Element | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter(
    (node): node is Element => node instanceof XmlElement && (!name || node.name === name),
  );

export const child = (parent: Element | undefined, name: string): Element | undefined =>
  children(parent, name)[0];

/** Never trimmed: a space is a symbol. */
export const field = (parent: Element | undefined, name: string): string =>
  child(parent, name)?.text ?? '';

export function pointIn(element: Element | undefined, prefix = ''): Point | undefined {
  const point: Point = [
    Number.parseFloat(field(element, `${prefix}x`)),
    Number.parseFloat(field(element, `${prefix}y`)),
  ];
  return point.every((value) => Math.abs(value) < 1e6) ? point : undefined;
}

function syntaxError(before: Iterable<string>, count: number, why: string): Refusal {
  let [line, column, left] = [1, 1, count];
  for (const character of before) {
    if (left-- <= 0) break;
    [line, column] = character === '\n' ? [line + 1, 1] : [line, column + 1];
  }
  return new Refusal('syntax', `is damaged at line ${line}, column ${column}: ${why}.`, {
    line,
    column,
  });
}

function parse(text: string): Element | null {
  try {
    // The declaration has done its job in decoding, and editors leave empty lines above it.
    const plain = text.replace(/^\s*<\?xml\s[^>]*>/, (head) => head.replace(/[^\n]/g, ' '));
    return parseXml(plain, { includeOffsets: true }).root;
  } catch (error) {
    // Anything else is the parser running out of stack.
    if (!(error instanceof XmlError)) return null;
    const why = error.message.slice(0, error.message.indexOf(' (line ')).slice(0, 120);
    throw syntaxError(text, error.pos, why.charAt(0).toLowerCase() + why.slice(1));
  }
}

export function readXml(text: string): XmlFile {
  if (text.includes('<!ENTITY')) {
    throw new Refusal(
      'limit',
      'defines XML entities, which can grow without limit. JFLAP writes none.',
    );
  }
  let tags = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    checkLimit(++tags, MOST_TAGS, 'XML tags');
  }
  const root = parse(text);
  if (!root) throw new Refusal('limit', `passes the limit of ${MOST_DEPTH} levels of nesting.`);
  const firstNamed = new Map<string, Element>();
  const visit = (element: Element, depth: number): void => {
    checkLimit(depth, MOST_DEPTH, 'levels of nesting');
    if (!firstNamed.has(element.name)) firstNamed.set(element.name, element);
    checkLimit(element.attributes.name?.length ?? 0, 1000, 'characters in a name');
    const inside = children(element);
    const most = element.name === 'name' ? 1000 : MOST_FIELD;
    if (!inside.length) checkLimit(element.text.length, most, 'characters in a field');
    for (const inner of inside) visit(inner, depth + 1);
  };
  visit(root, 1);
  return {
    root,
    firstNamed,
    faultAt: (element, why) => syntaxError(text.slice(0, element.start), Infinity, why),
  };
}
