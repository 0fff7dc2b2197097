// Needs `npm run build`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { emptyFolder, expectToInstall, runIn } from './installing.js';

test('the tarball installs, serves, and imports with types, with nothing to compile', async () => {
  const folder = emptyFolder();
  const flags = ['--ignore-scripts', '--json', '--pack-destination', folder];
  const [{ filename, files }] = JSON.parse(runIn('.', 'npm', 'pack', ...flags));
  expect(files.filter(({ path }) => !/^(dist|lib)\/|^[\w.]+$/.test(path))).toEqual([]);
  await expectToInstall(join(folder, filename));
});

// It builds the last commit from nothing, which takes minutes: `npm run test:git-install`.
test.runIf(process.env.STATEWALK_GIT_INSTALL)('so does a git URL', { timeout: 1_800_000 }, () =>
  expectToInstall(`git+${pathToFileURL('.').href}`),
);
