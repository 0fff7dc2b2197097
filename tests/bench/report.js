export const median = (values) => percentile(values, 0.5);

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** The median of several runs, in milliseconds, and the last run's result. */
export function timed(work, runs = 5) {
  let result;
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    result = work();
    return performance.now() - start;
  });
  return { ms: median(times), result };
}

export const ms = (value) => `${value < 10 ? value.toFixed(1) : Math.round(value)} ms`;

export function heading(title, ...columns) {
  console.log(`\n| ${[title, ...columns, 'target'].join(' | ')} |`);
  console.log(`|${'---|'.repeat(columns.length + 2)}`);
}

/** `target` is a description and whether it was met, if the row has one. */
export function row(cells, target) {
  const verdict = target ? `${target[0]}: ${target[1] ? 'met' : '**not met**'}` : '';
  console.log(`| ${[...cells, verdict].join(' | ')} |`);
}
