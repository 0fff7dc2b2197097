// Reading the walkthroughs that rewrite a grammar.
import { answer, call } from './engine.js';
import { grammarLanguage } from './grammars.js';
import { finalItems, plain } from './traces.js';

export const words = (grammar) => grammarLanguage(grammar, 5);

/** The rules that a grammar panel ends up showing, in the form of `ruleSet`. */
export function shownRules(reply, panel) {
  const heads = new Map(
    finalItems(reply, panel, 'head').map(({ order, label }) => [order, plain(label)]),
  );
  return finalItems(reply, panel, 'body')
    .map(({ head, label }) => `${heads.get(head)} -> ${plain(label).replace('ε', '')}`.trim())
    .sort();
}

/** Gives a function that answers the first question matching a pattern, and returns the reply. */
export function replier(op, inputs, options = {}) {
  const { steps } = call(op, inputs, options, 'steps');
  return (prompt, text) => {
    const step = steps.findIndex(({ question }) => question && prompt.test(plain(question.prompt)));
    return answer(op, inputs, options, step, text).say;
  };
}
