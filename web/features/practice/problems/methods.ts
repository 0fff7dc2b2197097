// The methods that the operation `generate` makes problems for, in the order of the course.

export interface Method {
  method: string;
  title: string;
  /** The title of the lesson's chapter. */
  chapter: string;
  /** The id of the lesson that teaches it. */
  lesson: string;
}

const inChapter = (chapter: string, rows: [string, string, string][]): Method[] =>
  rows.map(([method, title, lesson]) => ({ method, title, chapter, lesson }));

export const METHODS: Method[] = [
  ...inChapter('Finite automata', [
    ['build-dfa', 'Designing a DFA', 'designing-dfas'],
    ['subset', 'Subset construction', 'subset-construction'],
    ['remove-epsilon', 'Removing empty moves', 'epsilon-moves'],
    ['minimize', 'Minimising by partition', 'partition-refinement'],
    ['table-filling', 'Minimising by table filling', 'table-filling'],
  ]),
  ...inChapter('Regular expressions', [
    ['regex-to-nfa', 'Expression to NFA', 'expression-to-nfa'],
    ['to-regex', 'Automaton to expression', 'state-elimination'],
  ]),
  ...inChapter('Context-free grammars', [
    ['remove-useless', 'Removing useless symbols', 'useless-symbols'],
    ['remove-nullable', 'Removing empty rules', 'nullable-elimination'],
    ['remove-units', 'Removing unit rules', 'unit-rules'],
    ['cnf', 'Chomsky normal form', 'chomsky-normal-form'],
    ['cyk', 'The CYK algorithm', 'cyk'],
    ['remove-left-recursion', 'Removing left recursion', 'left-recursion'],
    ['gnf', 'Greibach normal form', 'greibach-normal-form'],
  ]),
];

export const methodNamed = (name: string | undefined): Method | undefined =>
  METHODS.find(({ method }) => method === name);
