// Random grammars, and an oracle that shares nothing with the core.
import fc from 'fast-check';

/** The words of at most `length` symbols, by length and then alphabetically, as a least fixpoint. */
export function grammarLanguage({ start, variables, rules }, length) {
  const words = new Map(variables.map((variable) => [variable, new Map()]));
  const extend = (prefixes, symbol) => {
    const endings = words.has(symbol) ? [...words.get(symbol).values()] : [[symbol]];
    const longer = prefixes.flatMap((prefix) =>
      endings
        .filter((end) => prefix.length + end.length <= length)
        .map((end) => prefix.concat(end)),
    );
    return [...new Map(longer.map((word) => [word.join('\n'), word])).values()];
  };
  for (let grew = true; grew; ) {
    grew = false;
    for (const { head, body } of rules) {
      const known = words.get(head);
      const before = known.size;
      for (const word of body.reduce(extend, [[]])) known.set(word.join('\n'), word);
      grew ||= known.size > before;
    }
  }
  return [...words.get(start).values()]
    .sort((a, b) => a.length - b.length || (a.join('') < b.join('') ? -1 : 1))
    .map((word) => word.join(''));
}

/** Every variable is declared, so `spell` may turn names into anything. */
export function grammarText({ start, variables, rules }, spell = (name) => name) {
  return [
    ...[start, ...variables].map((variable) => `${spell(variable)} -> ∅`),
    ...rules.map(({ head, body }) => `${spell(head)} -> ${body.map(spell).join(' ') || 'ε'}`),
  ].join('\n');
}

/** `side` is 'right' or 'left' for a regular grammar. Variables may be useless or lack rules. */
export function grammars({ side, mostRules = 7, longestBody = 3 } = {}) {
  return fc.integer({ min: 1, max: 4 }).chain((count) => {
    const variables = ['S', 'A', 'B', 'D'].slice(0, count);
    const variable = fc.constantFrom(...variables);
    const terminal = fc.constantFrom('a', 'b');
    const linear = fc
      .tuple(fc.array(terminal, { maxLength: longestBody - 1 }), fc.option(variable, { freq: 3 }))
      .map(([word, end]) => (!end ? word : side === 'left' ? [end, ...word] : [...word, end]));
    const body = side ? linear : fc.array(fc.oneof(variable, terminal), { maxLength: longestBody });
    return fc.record({
      start: fc.constant('S'),
      variables: fc.constant(variables),
      rules: fc.array(fc.record({ head: variable, body }), { maxLength: mostRules, size: 'max' }),
    });
  });
}

export const isLinear = ({ variables, rules }, side) =>
  rules.every(({ body }) =>
    (side === 'left' ? body.slice(1) : body.slice(0, -1)).every((s) => !variables.includes(s)),
  );

/** Each rule as one string, sorted: for comparing grammars whatever their order. */
export const ruleSet = ({ rules }) =>
  rules.map(({ head, body }) => `${head} -> ${body.join(' ')}`.trim()).sort();

/** In both normal forms the start may derive ε directly if no body holds it. */
function hasForm({ start, variables, rules }, keepEmpty, fits) {
  const mayBeEmpty = keepEmpty && rules.every(({ body }) => !body.includes(start));
  return rules.every(({ head, body }) =>
    body.length
      ? fits(body.map((symbol) => (variables.includes(symbol) ? 'V' : 't')).join(''))
      : mayBeEmpty && head === start,
  );
}

export const isCnf = (grammar, { keepEmpty = false } = {}) =>
  hasForm(grammar, keepEmpty, (shape) => shape === 't' || shape === 'VV');

export const isGnf = (grammar, { keepEmpty = false } = {}) =>
  hasForm(grammar, keepEmpty, (shape) => /^tV*$/.test(shape));
