// Saves a model in the format of JFLAP 7.1, with the same language up to the renamings it warns of.
import type { Exported, OwnCurve, Placement, Positions } from '../protocol/file-types.ts';
import { orRefusal } from '../protocol/refusal.ts';
import type { GrammarModel, Model, RegexModel } from '../protocol/types.ts';
import { faJff, pdaJff, tmJff } from './export-machines.ts';
import { asCharacters, block, element, jff } from './export-parts.ts';
import { jflapExpression } from './export-regex.ts';
import { isJflapVariable } from './saved.ts';

function grammarJff(
  { start, variables, terminals, rules }: GrammarModel,
  _: Placement,
  warnings: string[],
): string {
  const variable = asCharacters(
    [start, ...variables],
    { what: 'variables', why: 'a variable is one capital letter', suits: isJflapVariable },
    warnings,
  );
  const terminal = asCharacters(
    terminals,
    {
      what: 'terminals',
      why: 'a terminal is one character that is not a capital',
      suits: (character) => !isJflapVariable(character),
    },
    warnings,
  );
  // JFLAP starts from the first rule's head.
  const leading = rules.filter(({ head }) => head === start);
  if (!leading.length) {
    warnings.push(
      `JFLAP knows the start by its first rule, so ${variable(start)} got a rule that derives only itself.`,
    );
    leading.push({ head: start, body: [start] });
  }
  const heads = new Set(variables);
  const productions = [...leading, ...rules.filter(({ head }) => head !== start)].flatMap(
    ({ head, body }) => {
      const right = body
        .map((symbol) => (heads.has(symbol) ? variable : terminal)(symbol))
        .join('');
      return block('production', [element('left', variable(head)), element('right', right)]);
    },
  );
  return jff('grammar', productions);
}

function regexJff(model: RegexModel, _: Placement, warnings: string[]): string {
  const expression = jflapExpression(model, warnings);
  if (expression) return jff('re', [element('expression', expression)]);
  warnings.push(
    'JFLAP has no expression for the empty set, so this is an automaton that accepts nothing.',
  );
  return faJff(
    { kind: 'fa', alphabet: [], states: ['q0'], start: 'q0', accept: [], transitions: [] },
    { positions: {} },
    warnings,
  );
}

interface Writer<Own extends Model> {
  /** Opens a refusal. */
  subject: string;
  write(model: Own, placement: Placement, warnings: string[]): string;
}

const WRITERS: { [Own in Model as Own['kind']]: Writer<Own> } = {
  fa: { subject: 'This automaton', write: faJff },
  regex: { subject: 'This expression', write: regexJff },
  grammar: { subject: 'This grammar', write: grammarJff },
  pda: { subject: 'This PDA', write: pdaJff },
  tm: { subject: 'This Turing machine', write: tmJff },
};

/** The text of a .jff file. States that `positions` leaves out are laid out in columns. */
export function exportJff(model: Model, positions: Positions = {}, curves?: OwnCurve[]): Exported {
  const { subject, write }: Writer<Model> = WRITERS[model.kind];
  return orRefusal(subject, (): Exported => {
    const warnings: string[] = [];
    return { ok: true, text: write(model, { positions, curves }, warnings), warnings };
  });
}
