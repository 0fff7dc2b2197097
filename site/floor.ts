// The oldest browsers that Statewalk works in. tests/site/floor.test.js holds the build to them.

export const FLOOR = { safari: 16.4, ios: 16.4, chrome: 111, edge: 111, firefox: 121 };

/** For script and style: newer syntax is rewritten. */
export const TARGETS = Object.entries(FLOOR).map(([browser, version]) => browser + version);
