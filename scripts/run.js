// Every npm script: `node scripts/run.js TASK [arguments]`.
import { execFile } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import * as setup from './setup.js';
import { run, runBeside } from './shell.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
process.env.PATH = `${resolve('node_modules/.bin')}${delimiter}${process.env.PATH}`;
const jobs = availableParallelism();
const QUIET = ['-DCMAKE_RULE_MESSAGES=OFF', '-DCMAKE_TARGET_MESSAGES=OFF', '--log-level=WARNING'];

/** @returns {void} */
function buildEngine() {
  console.log('Compiling the core to WebAssembly. The first time takes a minute or two.');
  if (!existsSync('build/wasm/Makefile')) run('emcmake', 'cmake', '-B', 'build/wasm', ...QUIET);
  run('cmake', '--build', 'build/wasm', '-j', `${jobs}`);
  copyFileSync('build/wasm/statewalk.wasm', 'wasm/statewalk.wasm');
}

/** @returns {void} */
function buildAll() {
  buildEngine();
  rmSync('lib', { recursive: true, force: true });
  run('tsc', '-p', 'tsconfig.lib.json');
  copyFileSync('wasm/statewalk.wasm', 'lib/wasm/statewalk.wasm');
  chmodSync('lib/cli/statewalk.js', 0o755);
  run('vite', 'build', '--logLevel', 'warn');
  console.log('Built the site in dist/.');
}

/** @returns {Promise<void>} */
async function testCore() {
  run('cmake', '-B', 'build/native', ...QUIET);
  run('cmake', '--build', 'build/native', '-j', `${jobs}`);
  await runBeside('ctest', '--test-dir', 'build/native', '--output-on-failure');
}

/** @returns {Promise<void>} */
async function testWebKit() {
  const script = ['node', '--test-reporter=spec', 'tests/other-browsers/webkit.js'];
  if (setup.HAS_WEBKIT) await runBeside('xvfb-run', '-a', 'dbus-run-session', '--', ...script);
  else console.log('Skipped the WebKit tests: they need WebKitGTK, which runs on Linux.');
}

/** @returns {string[]} */
function cFiles() {
  return ['core', 'wasm', 'tests'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.[ch]$/.test(name))
      .map((name) => join(folder, name)),
  );
}

/**
 * @param {string[]} files
 * @returns {Promise<void>}
 */
async function tidy(files) {
  const flags = ['--', '-std=c11', '-Icore', '-Ibuild/lint/generated'];
  const waiting = files.filter((file) => file.endsWith('.c'));
  const work = async () => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      await promisify(execFile)('clang-tidy', ['--quiet', file, ...flags]).catch((error) => {
        console.error(error.stdout || error.message);
        process.exitCode = 1;
      });
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
}

const {
  BUILD_TOOLS,
  NATIVE_TOOLS,
  TEX_TOOLS,
  BROWSER_TOOLS,
  LINT_TOOLS,
  FUZZ_TOOLS,
  BENCH_TOOLS,
  FIREFOX_TOOLS,
  WEBKIT_TOOLS,
} = setup;
/** Needed only once all is built. */
const LATE_TOOLS = [...BROWSER_TOOLS, ...WEBKIT_TOOLS, ...TEX_TOOLS];

const [name = '', ...args] = process.argv.slice(2);
const installsLate = name === 'test' && setup.mayInstall();

/** @type {Record<string, [import('./setup.js').Tool[], (args: string[]) => unknown]>} */
const tasks = {
  'build:engine': [BUILD_TOOLS, buildEngine],
  build: [BUILD_TOOLS, buildAll],
  start: [
    BUILD_TOOLS,
    async (args) => {
      buildAll();
      process.argv.splice(2, Infinity, ...args);
      await import(pathToFileURL('lib/cli/statewalk.js').href);
    },
  ],
  'test:core': [NATIVE_TOOLS, testCore],
  test: [
    [...BUILD_TOOLS, ...NATIVE_TOOLS, ...(installsLate ? [] : LATE_TOOLS)],
    async () => {
      const installed = runBeside('node', 'scripts/run.js', 'test:install');
      const coreTests = testCore(); // one of them is long, and would leave the other cores idle
      buildAll();
      await Promise.all([coreTests, installed]);
      const webKitTests = testWebKit(); // which wait more than they work
      run('vitest', 'run');
      await webKitTests;
      run('playwright', 'test');
    },
  ],
  'test:install': [LATE_TOOLS, () => {}],
  'test:webkit': [
    [...BUILD_TOOLS, ...WEBKIT_TOOLS],
    () => {
      buildAll();
      return testWebKit();
    },
  ],
  prepare: [BUILD_TOOLS, buildAll],
  'test:git-install': [
    BUILD_TOOLS,
    () => {
      process.env.STATEWALK_GIT_INSTALL = '1';
      run('vitest', 'run', 'install', '-t', 'git URL');
    },
  ],
  'test:firefox': [
    [...BUILD_TOOLS, ...FIREFOX_TOOLS],
    () => {
      buildAll();
      run('node', 'tests/other-browsers/firefox.js');
    },
  ],
  bench: [
    [...BUILD_TOOLS, ...BROWSER_TOOLS, ...BENCH_TOOLS],
    (parts) => {
      buildAll();
      for (const part of parts.length ? parts : ['engine', 'verdicts', 'page']) {
        run('node', '--max-old-space-size=4096', `tests/bench/${part}.js`);
      }
    },
  ],
  fuzz: [
    [...BUILD_TOOLS, ...FUZZ_TOOLS],
    (args) => {
      buildEngine();
      run('cmake', '-B', 'build/fuzz', '-DCMAKE_C_COMPILER=clang', '-DSTATEWALK_FUZZ=ON', ...QUIET);
      run('cmake', '--build', 'build/fuzz', '-j', `${jobs}`);
      run('node', 'tests/fuzz/run.js', ...args);
    },
  ],
  replies: [
    BUILD_TOOLS,
    (args) => {
      buildEngine();
      run('node', 'tests/replies/run.js', ...args);
    },
  ],
  'lint:install': [[...NATIVE_TOOLS, ...LINT_TOOLS], () => {}],
  lint: [
    [...NATIVE_TOOLS, ...LINT_TOOLS],
    async (only) => {
      run('clang-format', '--dry-run', '--Werror', ...cFiles());
      run('biome', 'ci', '--error-on-warnings', '--colors=off');
      run('tsc', '-p', 'tsconfig.json');
      // Writes the tables of kinds and methods, apart from a build that may be running.
      run('cmake', '-B', 'build/lint', ...QUIET);
      await tidy(only.length ? only : cFiles());
    },
  ],
  format: [
    LINT_TOOLS,
    () => {
      run('clang-format', '-i', ...cFiles());
      run('biome', 'check', '--write');
    },
  ],
};

const task = tasks[name];
if (!task) {
  console.error(`Choose a task: ${Object.keys(tasks).join(', ')}`);
  process.exit(1);
}
// npm also runs `prepare` for a plain install in a checkout. Only an install from a git URL, which
// was begun somewhere else, needs the build.
if (name === 'prepare' && realpathSync(process.env.INIT_CWD ?? '.') === process.cwd())
  process.exit(0);
setup.ensureNode();
setup.ensureTools(task[0]);
setup.ensurePackages();
await task[1](args);
