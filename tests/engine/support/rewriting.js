// Oracles for left recursion and Greibach normal form.
import { ruleSet } from './grammars.js';

/** Whether some variable derives a string that starts with itself, nullable symbols counted. */
export function isLeftRecursive({ variables, rules }) {
  const nullable = new Set();
  const corners = new Map(variables.map((variable) => [variable, new Set()]));
  for (let round = 0; round < 2 * variables.length; round++)
    for (const { head, body } of rules) {
      const solid = body.findIndex((symbol) => !nullable.has(symbol));
      if (solid < 0) nullable.add(head);
      for (const symbol of solid < 0 ? body : body.slice(0, solid + 1))
        for (const corner of [symbol, ...(corners.get(symbol) ?? [])])
          corners.get(head).add(corner);
    }
  return variables.some((variable) => corners.get(variable).has(variable));
}

/** The rules, with variables called by their places in the listing. */
export function rulesByPlace({ variables, rules }) {
  const rename = (symbol) =>
    variables.includes(symbol) ? `#${variables.indexOf(symbol)}` : symbol;
  return ruleSet({
    rules: rules.map(({ head, body }) => ({ head: rename(head), body: body.map(rename) })),
  });
}
