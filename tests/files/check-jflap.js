// Opens a folder of real JFLAP files and compares Statewalk's verdicts with JFLAP's own.
// The folder has files/ and an index.json; docs/files.md describes it. Needs the built library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFile, loadEngine } from 'statewalk';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node tests/files/check-jflap.js FOLDER');
  process.exit(2);
}
const engine = await loadEngine();
const { files } = JSON.parse(readFileSync(join(folder, 'index.json')));
const call = (op, text, options) => engine.call({ op, inputs: [text], options, output: 'facts' });
let verdicts = 0;

function faultsOf({ file, features, accepts = [], rejects = [], acceptBy, noVerdicts }) {
  const opened = importFile(readFileSync(join(folder, 'files', file)), file);
  if (/unrestricted|not an acceptor/.test(noVerdicts)) {
    return opened.error?.code === 'kind' ? [] : ['should be refused by its kind'];
  }
  if (!opened.ok) return [opened.error.message];
  const faults = [];
  const isBroken = /no-initial-state|unbalanced/.test(noVerdicts);
  if ((isBroken || features.includes('intent-differs')) && !opened.warnings.length)
    faults.push('has no warning');
  for (const { text } of isBroken ? [] : [opened, ...(opened.alternatives ?? [])]) {
    const { error } = call('parse', text);
    if (error) faults.push(`line ${error.line}: ${error.message}`);
  }
  if (acceptBy && opened.text.includes('accept by empty stack') !== (acceptBy === 'empty stack')) {
    faults.push(`should accept by ${acceptBy}`);
  }
  for (const [expected, words] of Object.entries({ accept: accepts, reject: rejects })) {
    for (const word of words) {
      const reply = call('run', opened.text, { word });
      const verdict = reply.facts?.verdict ?? reply.error.message;
      if (verdict !== expected) faults.push(`should ${expected} “${word}”, and gave: ${verdict}`);
      verdicts++;
    }
  }
  return faults;
}

const faults = files.flatMap((entry) => faultsOf(entry).map((fault) => `${entry.file}: ${fault}`));
console.log(
  [...faults, `${files.length} JFLAP files, ${verdicts} verdicts, ${faults.length} faults`].join(
    '\n',
  ),
);
process.exitCode = faults.length || !verdicts ? 1 : 0;
