export { loadEngine } from './engine.ts';
export {
  type Alternative,
  type Imported,
  importFile,
  type Opened,
  type Positions,
} from './import-file.ts';
export { type Exported, exportJff } from './jflap/export.ts';
export type * from './sketch-types.ts';
export type * from './trace-types.ts';
export type * from './types.ts';
