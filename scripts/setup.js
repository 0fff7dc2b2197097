// Installs what a task needs and this machine lacks, or prints the command that would.
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, findFirefox, findOnPath, run, succeeds } from './shell.js';

/**
 * A tool, with its package under each package manager.
 * @typedef {{ name: string, present(): unknown } & Record<Manager, string>} Tool
 * @typedef {'apt' | 'brew' | 'dnf' | 'pacman'} Manager
 */

/**
 * @param {string} command
 * @param {Partial<Tool>} [differences]
 * @returns {Tool}
 */
function tool(command, differences) {
  const packages = { apt: command, brew: command, dnf: command, pacman: command };
  return { name: command, present: () => findOnPath(command), ...packages, ...differences };
}

const cmockaProbe = ['stdarg', 'stddef', 'stdint', 'setjmp', 'cmocka']
  .map((header) => `#include <${header}.h>\n`)
  .join('');

const fuzzerProbe = 'int LLVMFuzzerTestOneInput(void) { return 0; }';

export const BUILD_TOOLS = [
  tool('emscripten', { name: 'Emscripten', present: () => findOnPath('emcmake') }),
  tool('cmake', { name: 'CMake' }),
  tool('make'),
];
export const NATIVE_TOOLS = [
  tool('cmake', { name: 'CMake' }),
  tool('make'),
  tool('gcc', { name: 'a C compiler', present: () => findOnPath('cc'), apt: 'build-essential' }),
  tool('cmocka', {
    present: () => succeeds('cc', ['-E', '-'], cmockaProbe),
    apt: 'libcmocka-dev',
    dnf: 'libcmocka-devel',
  }),
];
export const BROWSER_TOOLS = [
  tool('chromium', {
    name: 'Chromium',
    present: findChromium,
    apt: 'chromium chromium-headless-shell',
  }),
];
/** WebKitGTK is made for Linux alone. */
export const HAS_WEBKIT = process.platform === 'linux';
export const WEBKIT_TOOLS = [
  tool('WebKitWebDriver', {
    apt: 'webkit2gtk-driver',
    dnf: 'webkitgtk6.0',
    pacman: 'webkitgtk-6.0',
  }),
  tool('xvfb-run', { apt: 'xvfb', dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb' }),
  tool('xauth', { dnf: 'xorg-x11-xauth', pacman: 'xorg-xauth' }),
  tool('dbus-run-session', { apt: 'dbus-x11', dnf: 'dbus-daemon', pacman: 'dbus' }),
].filter(() => HAS_WEBKIT);
export const FIREFOX_TOOLS = [tool('firefox', { present: findFirefox, apt: 'firefox-esr' })];
export const TEX_TOOLS = [
  tool('texlive', {
    name: 'pdflatex with TikZ',
    present: () => findOnPath('pdflatex') && succeeds('kpsewhich', ['tikz.sty']),
    apt: 'texlive-latex-base texlive-pictures',
    dnf: 'texlive-latex texlive-pgf texlive-geometry',
    pacman: 'texlive-latex texlive-pictures',
  }),
];
export const BENCH_TOOLS = [tool('foma')];
export const FUZZ_TOOLS = [
  tool('clang', { brew: 'llvm' }),
  tool('compiler-rt', {
    name: 'libFuzzer',
    present: () => succeeds('clang', ['-fsanitize=fuzzer', '-xc', '-o/dev/null', '-'], fuzzerProbe),
    apt: 'libclang-rt-dev',
    brew: 'llvm',
  }),
];
export const LINT_TOOLS = ['clang-format', 'clang-tidy'].map((command) =>
  tool(command, { brew: 'llvm', dnf: 'clang-tools-extra', pacman: 'clang' }),
);

/** @type {[Manager, string, string][]} */
const MANAGERS = [
  ['apt', 'apt-get', 'sudo apt-get update && sudo apt-get install -y --no-install-recommends'],
  ['dnf', 'dnf', 'sudo dnf install'],
  ['pacman', 'pacman', 'sudo pacman -S --needed'],
  ['brew', 'brew', 'brew install'],
];

const isRoot = () => process.getuid?.() === 0;

/** @returns {boolean} */
export const mayInstall = () =>
  Boolean(findOnPath('apt-get')) && (isRoot() || succeeds('sudo', ['-n', 'true']));

/**
 * @param {Tool[]} tools
 * @returns {void}
 */
export function ensureTools(tools) {
  const missing = tools.filter((candidate) => !candidate.present());
  if (!missing.length) return;
  const names = [...new Set(missing.map(({ name }) => name))].join(', ');
  const found = MANAGERS.find(([, program]) => findOnPath(program));
  const [manager, , install] = found ?? ['brew', '', 'brew install'];
  const packages = [...new Set(missing.flatMap((each) => each[manager].split(' ')))];

  if (mayInstall()) {
    console.log(`Missing: ${names}. Installing with apt: ${packages.join(' ')}`);
    const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get'];
    const [command, ...prefix] = isRoot() ? ['env', ...apt] : ['sudo', '-n', 'env', ...apt];
    run(command, ...prefix, 'update');
    // A machine that is thrown away need not flush each file to its disk.
    const haste = process.env.CI ? ['-o', 'Dpkg::Options::=--force-unsafe-io'] : [];
    run(command, ...prefix, 'install', '-y', '--no-install-recommends', ...haste, ...packages);
    return;
  }
  const how = found ? 'Run this' : 'Install them (on Windows, inside WSL); with Homebrew, run this';
  console.error(
    `Missing: ${names}. ${how}, then try again:\n\n  ${install} ${packages.join(' ')}\n`,
  );
  process.exit(1);
}

/** @returns {void} */
export function ensureNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `This is Node ${process.versions.node}. Install 20.19 or 22.12, or a later one, from nodejs.org.`,
  );
  process.exit(1);
}

/** @returns {void} */
export function ensurePackages() {
  /** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
  const packagesIn = (path) =>
    existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
  const installed = packagesIn('node_modules/.package-lock.json');
  const current = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (current) return;
  console.log('Installing the npm packages.');
  run('npm', 'ci', '--include=dev');
}
