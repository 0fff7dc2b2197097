// A document as a file: its text, then comment lines for the rest. So the file is still notation,
// which the engine and any person can read.
import * as v from 'valibot';
import { OWN_CURVE } from '../../kit/document/curve-schema.ts';
import {
  BLANK,
  type Content,
  type OwnCurve,
  type Positions,
  type TestWord,
  VERDICTS,
} from '../../kit/document/document.ts';

const VERSION = 2;
const MARK = /(?:^|\n\n?)\/\/ statewalk (\d+)[ \t]*(?=\n|$)/g;
const FIELD = /"(?:[^"\\]|\\.)*"|\S+/g;

export interface SavedFile {
  name?: string;
  content: Content;
  warnings: string[];
}

const quoted = (text: string): string => JSON.stringify(text);

function testLine({ word, expected, tape }: TestWord): string {
  const fields = [quoted(word), expected, tape !== undefined && `tape ${quoted(tape)}`];
  return `test ${fields.filter(Boolean).join(' ')}`;
}

function curveLine({ from, to, bend, loop, label }: OwnCurve): string {
  const parts = Object.entries({ bend, loop, label }).filter(([, value]) => value !== undefined);
  return ['arrow', quoted(from), quoted(to), ...parts.flat(2)].join(' ');
}

export function writeSavedFile(name: string, content: Content): string {
  const { text, positions, curves = [], alphabet, tests } = content;
  const lines = [
    // The lowest version that holds it all, as the reader may not have updated.
    `statewalk ${curves.length ? 2 : 1}`,
    `name ${quoted(name)}`,
    ...(alphabet ? [`alphabet ${quoted(alphabet)}`] : []),
    ...Object.entries(positions).map(([state, [x, y]]) => `at ${quoted(state)} ${x} ${y}`),
    ...curves.map(curveLine),
    ...tests.map(testLine),
  ];
  return `${text}\n\n${lines.map((line) => `// ${line}\n`).join('')}`;
}

/** Throws unless the field is a quoted text. */
function unquoted(field = ''): string {
  const value: unknown = JSON.parse(field);
  if (typeof value !== 'string') throw new SyntaxError(field);
  return value;
}

function testOf(word: string, fields: string[]): TestWord {
  const expected = VERDICTS.find((verdict) => verdict === fields[0]);
  const [key, tape, ...extra] = fields.slice(expected ? 1 : 0);
  if ((key && key !== 'tape') || extra.length) throw new SyntaxError(key);
  return { word, ...(expected && { expected }), ...(key && { tape: unquoted(tape) }) };
}

function curveOf(from: string, [to, ...fields]: string[]): OwnCurve {
  const parts = fields
    .join(' ')
    .split(/ (?=[a-z])/)
    .map((part) => {
      const [key = '', ...numbers] = part.split(' ');
      return [key, numbers.length > 1 ? numbers.map(Number) : Number(numbers[0])];
    });
  return v.parse(OWN_CURVE, { from, to: unquoted(to), ...Object.fromEntries(parts) });
}

/** Undefined for a text that was not saved from the workbench. */
export function readSavedFile(given: string): SavedFile | undefined {
  const whole = given.replace(/\r\n?/g, '\n');
  const mark = [...whole.matchAll(MARK)].at(-1);
  if (!mark) return undefined;
  const file: SavedFile = { content: { ...BLANK, tests: [] }, warnings: [] };
  const places: [string, Positions[string]][] = [];
  const curves: OwnCurve[] = [];
  const readLine = (line: string): void => {
    const [key, first, ...rest] = line.slice(2).match(FIELD) ?? [];
    const [subject, x, y] = [unquoted(first), Number(rest[0]), Number(rest[1])];
    if (key === 'name') file.name = subject;
    else if (key === 'alphabet') file.content.alphabet = subject;
    else if (key === 'test') file.content.tests.push(testOf(subject, rest));
    else if (key === 'arrow') curves.push(curveOf(subject, rest));
    else if (key === 'at' && Number.isFinite(x + y)) places.push([subject, [x, y]]);
    else throw new SyntaxError(key);
  };

  // Rules added at the end in another editor, and lines that cannot be read, stay in the text.
  const text = [whole.slice(0, mark.index)];
  let unread = 0;
  for (const line of whole.slice(mark.index + mark[0].length).split('\n')) {
    try {
      if (line.startsWith('//')) readLine(line);
      else if (line.trim()) text.push(line);
    } catch {
      text.push(line);
      unread++;
    }
  }
  if (Number(mark[1]) > VERSION)
    file.warnings.push('A newer version of Statewalk saved this file.');
  if (unread)
    file.warnings.push(
      'Some of the saved positions or test words could not be read. They are at the end of the text, as comments.',
    );
  file.content = { ...file.content, text: text.join('\n'), positions: Object.fromEntries(places) };
  if (curves.length) file.content.curves = curves;
  return file;
}
