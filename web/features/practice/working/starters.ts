// Empty layouts for the methods on automata. They hold the problem's names, and nothing worked out.
import type { CheckInfo, FaModel } from '../../../../wasm/protocol/types.ts';
import { conventions } from '../../../kit/settings/conventions.ts';

function aligned(rows: string[][], least = 0): string {
  const width = Math.max(least, ...rows.flat().map(({ length }) => length)) + 2;
  const lines = rows.map((cells) => cells.map((cell) => cell.padEnd(width)).join(''));
  return lines.map((line) => line.trimEnd()).join('\n');
}

const eachState = ({ states }: FaModel, lead: (state: string) => string): string =>
  states.map((state) => `${lead(state)} = `).join('\n');

const subset = ({ alphabet, start }: FaModel): string =>
  `${aligned([['', ...alphabet], [`-> {${start}}`]])}  `;

const table = ({ alphabet, states, start }: FaModel): string =>
  aligned(
    [['', ...alphabet], ...states.map((state) => [`${state === start ? '->' : '  '} ${state}`])],
    7,
  );

const closure = (fa: FaModel): string =>
  eachState(fa, (state) => `${conventions.value.emptyWord}-closure(${state})`);

const rounds = (): string => 'P0 = \nP1 = ';

const triangle = ({ states }: FaModel): string =>
  aligned([
    ...states.slice(1).map((state, row) => [state, ...Array<string>(row + 1).fill('-')]),
    ['', ...states.slice(0, -1)],
  ]);

const equations = (fa: FaModel): string => {
  const numbered = fa.states.every((state) => /^q?\d+$/.test(state));
  return eachState(fa, (state) => (numbered ? `X${state.replace('q', '')}` : `X_${state}`));
};

type Starter = (problem: FaModel) => string;

const STARTERS: Record<NonNullable<CheckInfo['starter']>, Starter> = {
  subset,
  table,
  closure,
  rounds,
  triangle,
  equations,
};

export const starterOf = (method: CheckInfo | undefined): Starter | undefined =>
  method?.starter && STARTERS[method.starter];
