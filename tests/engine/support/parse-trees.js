// Oracles for parsing, which share nothing with the core. A word is a list of symbols.

/** Every word over the letters, up to the length, shortest first. */
export const wordsOver = (letters, length) =>
  length
    ? [[], ...wordsOver(letters, length - 1).flatMap((word) => letters.map((a) => [...word, a]))]
    : [[]];

/**
 * Counts trees straight from the definition: first which variables derive which parts, then every
 * way to divide a part. Meeting a part again inside itself means infinitely many.
 */
export function treeOracle({ variables, rules }, word) {
  const derived = new Set();
  const derives = (symbol, from, to) =>
    variables.includes(symbol)
      ? derived.has(`${symbol} ${from} ${to}`)
      : to === from + 1 && word[from] === symbol;
  function* divisions([symbol, ...rest], from, to) {
    if (symbol === undefined && from === to) yield [];
    for (let cut = from; symbol !== undefined && cut <= to; cut++) {
      if (!derives(symbol, from, cut)) continue;
      for (const others of divisions(rest, cut, to)) yield [[symbol, from, cut], ...others];
    }
  }
  for (let known = -1; known < derived.size; ) {
    known = derived.size;
    for (const { head, body } of rules)
      for (let to = 0; to <= word.length; to++)
        for (let from = 0; from <= to; from++)
          if (!divisions(body, from, to).next().done) derived.add(`${head} ${from} ${to}`);
  }
  const counts = new Map();
  function count(symbol, from, to) {
    const key = `${symbol} ${from} ${to}`;
    if (!variables.includes(symbol)) return 1;
    if (counts.has(key)) return counts.get(key);
    counts.set(key, Infinity);
    const bodies = new Map(
      rules.filter((r) => r.head === symbol).map((r) => [`${r.body}`, r.body]),
    );
    let sum = 0;
    for (const body of bodies.values())
      for (const parts of divisions(body, from, to))
        sum += parts.reduce((product, part) => product * count(...part), 1);
    counts.set(key, sum);
    return sum;
  }
  return { derives, count };
}

export const countTrees = (grammar, word) =>
  treeOracle(grammar, word).count(grammar.start, 0, word.length);

/** The string after the [head, body] steps; throws unless each is a rule applied on that side. */
export function replay({ start, variables, rules }, derivation, order = 'leftmost') {
  const form = [start];
  for (const [head, body] of derivation) {
    const isVariable = (symbol) => variables.includes(symbol);
    const at = order === 'leftmost' ? form.findIndex(isVariable) : form.findLastIndex(isVariable);
    if (form[at] !== head || !rules.some((r) => r.head === head && `${r.body}` === `${body}`))
      throw new Error(`${head} -> ${body} is no ${order} step from ${form}`);
    form.splice(at, 1, ...body);
  }
  return form;
}

/** The same grammar, started from a string of symbols. */
export const startingFrom = ({ variables, rules }, form) => ({
  start: 'Start',
  variables: [...variables, 'Start'],
  rules: [...rules, { head: 'Start', body: form }],
});

/** Whether some word of the language begins so: positions past the prefix are all one. */
export function beginsWord({ start, variables, rules }, prefix) {
  const end = prefix.length;
  const reach = new Map(
    variables.map((v) => [v, Array.from({ length: end + 1 }, () => new Set())]),
  );
  const after = (places, symbol) =>
    [...new Set(places)].flatMap((at) => {
      if (reach.has(symbol)) return [...reach.get(symbol)[at]];
      return at === end ? [end] : prefix[at] === symbol ? [at + 1] : [];
    });
  for (let grew = true; grew; ) {
    grew = false;
    for (const { head, body } of rules)
      for (const [from, known] of reach.get(head).entries())
        for (const to of body.reduce(after, [from])) {
          grew ||= !known.has(to);
          known.add(to);
        }
  }
  return reach.get(start)[0].has(end);
}
