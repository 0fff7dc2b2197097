// The oldest browsers that Statewalk works in. tests/site/floor.test.js holds the build to them.
import type { HtmlTagDescriptor, Plugin } from 'vite';
import { plainScript } from './plain-script.ts';

export const FLOOR = { safari: 16.4, ios: 16.4, chrome: 117, edge: 117, firefox: 121 };

/** For script and style: newer syntax is rewritten. */
export const TARGETS = Object.entries(FLOOR).map(([browser, version]) => browser + version);

const NEEDED = `iOS or Safari ${FLOOR.safari}, Chrome or Edge ${FLOOR.chrome}, or Firefox ${FLOOR.firefox}`;

/** Has an older browser say so, in place of a blank page. */
export function startCheck(): Plugin {
  const fileName = 'start-check.js';
  return {
    name: 'statewalk-start-check',
    apply: 'build',
    async generateBundle(): Promise<void> {
      const source = await plainScript('web/start-check.ts', 'es2015', { NEEDED });
      this.emitFile({ type: 'asset', fileName, source });
    },
    transformIndexHtml: (): HtmlTagDescriptor[] => [
      { tag: 'script', attrs: { async: true, src: `./${fileName}` }, injectTo: 'head' },
    ],
  };
}
