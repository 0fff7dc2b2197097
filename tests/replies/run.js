// npm run replies -- record|compare [FILE]: holds a change to the replies from before it.
import { createReadStream, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { engine } from '../course-source.js';
import { allRequests } from './requests.js';

const MOST_SHOWN = 10;
const brief = (value) => JSON.stringify(value)?.slice(0, 300);

/** The first recorded field that has changed. Fields that are only in `now` go into `added`. */
function changeIn(before, now, path, added) {
  const areAlike =
    before instanceof Object &&
    now instanceof Object &&
    !Array.isArray(before) === !Array.isArray(now);
  if (!areAlike || (Array.isArray(before) && before.length !== now.length)) {
    return before === now ? undefined : `${path}\n  was ${brief(before)}\n  now ${brief(now)}`;
  }
  for (const key of Object.keys({ ...before, ...now })) {
    if (!(key in before)) added.add(`${path}.${key}`.replace(/\.\d+/g, '[]'));
    const change = key in before && changeIn(before[key], now[key], `${path}.${key}`, added);
    if (change) return change;
  }
}

async function record(file) {
  const requests = new Set((await allRequests()).map((request) => JSON.stringify(request)));
  const lines = [...requests].map(
    (request) => `[${request},${JSON.stringify(engine.call(JSON.parse(request)))}]\n`,
  );
  writeFileSync(file, lines.join(''));
  console.log(`Recorded ${lines.length} replies in ${file}.`);
}

async function compare(file) {
  const added = new Set();
  let [count, changed] = [0, 0];
  for await (const line of createInterface(createReadStream(file))) {
    const [request, reply] = JSON.parse(line);
    const change = changeIn(reply, engine.call(request), 'reply', added);
    count++;
    if (change && changed++ < MOST_SHOWN) console.log(`${brief(request)}\n${change}\n`);
  }
  if (added.size) console.log(`New fields: ${[...added].join(', ')}`);
  console.log(`${changed} of ${count} replies have changed.`);
  process.exitCode = changed || !count ? 1 : 0;
}

const [task, file = 'build/replies.jsonl'] = process.argv.slice(2);
if (task !== 'record' && task !== 'compare') throw new Error('Choose a task: record, compare');
await { record, compare }[task](file);
