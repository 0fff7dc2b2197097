export { loadEngine } from './engine.ts';
export { type Imported, importFile } from './import-file.ts';
export type * from './trace-types.ts';
export type * from './types.ts';
