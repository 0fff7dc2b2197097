declare module 'virtual:course' {
  export const home: import('./features/lesson/types.ts').Lesson;
  /** Fetches the first replies and the part of the engine for the home page. */
  export function expectHome(): void;
  export const chapters: import('./features/lesson/types.ts').Chapter[];
}

declare module 'virtual:practice' {
  export const practice: import('./features/lesson/types.ts').PracticeEntry[];
}

declare module 'virtual:blocks' {
  /** By id. Import it only with `import()`, as it is too large for the first paint. */
  export const lessonOfBlock: Map<string, string>;
}

declare module 'virtual:designs' {
  /** The exercises that mock exams draw from. */
  export const designs: { lesson: string; exercise: import('./kit/job.ts').Exercise }[];
}

declare module 'virtual:checks' {
  export const checks: import('../wasm/index.ts').CheckInfo[];
}

declare module 'virtual:generators' {
  /** `lesson` is the id of the one that teaches it, in the chapter with that title. */
  export const generators: Record<'method' | 'title' | 'lesson' | 'chapter', string>[];
}

declare module 'virtual:search' {
  export const entries: import('./features/search/entry.ts').Entry[];
  /** MiniSearch's, as JSON. */
  export const index: string;
}
