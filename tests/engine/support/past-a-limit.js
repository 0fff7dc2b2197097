const repeated = (count, part) => Array.from({ length: count }, (_, at) => part(at));
const capitals = repeated(26, (at) => `N${at}`);
const request = (op, text, options, output) => ({ op, inputs: [text], options, output });

/** What it is, the request, and the words with which the error names the limit. */
export const PAST_A_LIMIT = [
  ['stacked powers', request('minimize', '((a^999)^999)^999'), /1,048,576 states/],
  ['2^40 subsets', request('subset', '(a+b)*a(a+b)^39', {}, 'facts'), /1,048,576 states/],
  ['2^40 subsets, with steps', request('subset', '(a+b)*a(a+b)^39', {}, 'steps'), /limit of/],
  [
    '26 nullable symbols in one body',
    request(
      'remove-nullable',
      [`S -> ${capitals.join(' ')}`, ...capitals.map((name) => `${name} -> a | ε`)].join('\n'),
    ),
    /100,000/,
  ],
  ['200,000 brackets', request('parse', `${'('.repeat(2e5)}a${')'.repeat(2e5)}`), /500 levels/],
  ['200,000 brackets in a table', request('parse', ` a\n-> ${'{'.repeat(2e5)}`), /500 levels/],
  ['a text of 9 MB', request('parse', 'a'.repeat(9 << 20)), /8 MB/],
  [
    '5,000 symbols',
    request('parse', `start p\n${repeated(5000, (at) => `p, s${at} -> p`).join('\n')}`),
    /4,096 symbols/,
  ],
  [
    'a walkthrough of 30,000 moves',
    request('run', '   a\n->* p p', { word: 'a'.repeat(30_000) }, 'steps'),
    /20,000 steps/,
  ],
  ['all words up to length 40', request('words', '(a+b)*', { maxLength: 40 }), /100,000 words/],
];
