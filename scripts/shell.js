// The scripts that run before `npm ci` are JavaScript, typed through JSDoc, with no dependencies.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * Runs a command in sight, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit' });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Like `run`, while the caller goes on.
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runBeside(command, ...args) {
  const [status] = await once(spawn(command, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [input]
 * @returns {boolean}
 */
export function succeeds(command, args, input = '') {
  return spawnSync(command, args, { input }).status === 0;
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function findOnPath(name) {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** @returns {string | undefined} */
export function findChromium() {
  // The shell has no windows to set up, which makes the tests much quicker.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  return process.env.CHROMIUM ?? names.map(findOnPath).find(Boolean);
}

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.FIREFOX ?? ['firefox-esr', 'firefox'].map(findOnPath).find(Boolean);
}
