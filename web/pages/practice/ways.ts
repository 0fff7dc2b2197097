export const WAYS = [
  {
    path: 'check',
    title: 'Check my working',
    summary:
      'Type in an answer that you worked by hand, and see the first place where it goes wrong.',
  },
  {
    path: 'slips',
    title: 'Find the slip',
    summary: 'Each of these worked solutions has one mistake. Can you spot it?',
  },
  {
    path: 'pumping',
    title: 'The pumping game',
    summary: 'Play out the pumping lemmas against an opponent who tries every split.',
  },
  {
    path: 'exam',
    title: 'Mock exam',
    summary: 'A mixed paper on the chapters that you choose, marked at the end.',
  },
];
