// What names a paper, and how that is written in an address.
import { LEVELS, levelOrSeedFault } from '../../features/practice/problems/problem-key.ts';
import { counted } from '../../kit/wording.ts';
import { TOPICS, type Topic } from './topics.ts';

export interface Choices {
  codes: string[];
  level: number;
  length: number;
  seed: number;
}

const MOST_QUESTIONS = 20;

export const chosenTopics = (codes: string[]): Topic[] =>
  TOPICS.filter(({ code }) => codes.includes(code));

export function describe({ codes, level, length }: Choices): string {
  const chapters = chosenTopics(codes).map(({ chapter }) => chapter);
  return `${chapters.join(', ')}. ${Object.keys(LEVELS)[level - 1]}, ${counted(length, 'question')}.`;
}

export function examId({ codes, level, length, seed }: Choices): string {
  const topics = chosenTopics(codes).map(({ code }) => code);
  return `exam/${topics.join('-')}/${level}/${length}/${seed}`;
}

/** The choices in an address, or a sentence on what is wrong with it. */
export function readChoices([topics = '', level, length = '', seed]: string[]): Choices | string {
  const codes = topics.split('-');
  const unknown = codes.find((code) => !chosenTopics([code]).length);
  if (unknown !== undefined) return `There is no chapter called “${unknown}”.`;
  if (!level || !seed) return 'The link is cut short.';
  if (!/^[1-9]\d?$/.test(length) || Number(length) > MOST_QUESTIONS) {
    return `An exam has 1 to ${MOST_QUESTIONS} questions, but this link has “${length}”.`;
  }
  const numbers = { level: Number(level), length: Number(length), seed: Number(seed) };
  return levelOrSeedFault(level, seed) ?? { codes, ...numbers };
}
