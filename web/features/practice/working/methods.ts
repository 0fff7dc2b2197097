// The methods whose working can be checked, as the engine lists them at build time.
import { checks } from 'virtual:checks';
import type { CheckInfo } from '../../../../wasm/index.ts';
import type { Job } from '../../../kit/job.ts';
import { KINDS } from '../../../kit/kinds/kinds.ts';
import { conventions, signsFor } from '../../../kit/settings/conventions.ts';
import { keysFor } from '../../editor/keys.ts';

export type Method = CheckInfo;
export type Sheet = CheckInfo['sample'];

export const METHODS: Method[] = checks;

/** Without a name it is the first, as it is for the engine. */
export const methodNamed = (name: string | undefined): Method | undefined =>
  name ? METHODS.find((method) => method.name === name) : METHODS[0];

/** The symbol keys for the working of a problem of that kind. */
export const workingKeys = (method: Method | undefined, kind: string | undefined): string[] =>
  method?.keys?.split(' ').flatMap((key) => {
    if (key === 'ε') return conventions.value.emptyWord;
    return KINDS.some(({ name }) => name === key) ? keysFor(key) : key;
  }) ?? keysFor(kind);

/** For a sheet of the site's own. */
export function inOwnSigns(sheet: Sheet): Sheet {
  const signed = signsFor(sheet.problem);
  return { ...sheet, problem: signed(sheet.problem), working: signed(sheet.working) };
}

export const operandsOf = (problem: string): string[] => problem.split(/\n[ \t]*and[ \t]*\n/i);

export function walkthroughOf(method: Method, { problem, word, alphabet }: Sheet): Job {
  const { op, options } = method.watch ?? { op: method.name };
  const given = { ...(method.needsWord && { word: word ?? '' }), ...(alphabet && { alphabet }) };
  return { op, inputs: operandsOf(problem), options: { ...options, ...given } };
}
