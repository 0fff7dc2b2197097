export { loadEngine } from './engine.ts';
export { importFile } from './import-file.ts';
export { exportJff } from './jflap/export.ts';
export type * from './protocol/file-types.ts';
export type * from './protocol/sketch-types.ts';
export type * from './protocol/trace-types.ts';
export type * from './protocol/types.ts';
