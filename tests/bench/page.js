import { close } from './browser.js';
import { benchColdVisits } from './cold.js';
import { benchExamSizes, benchLargeSizes } from './warm.js';

await benchColdVisits();
await benchExamSizes();
await benchLargeSizes();
await close();
