declare module 'virtual:course' {
  export const home: import('./features/lesson/types.ts').Lesson;
  /** Fetches the first replies for the home page. */
  export function expectHome(): void;
  export const chapters: import('./features/lesson/types.ts').Chapter[];
}

declare module 'virtual:practice' {
  export const practice: import('./features/lesson/types.ts').PracticeEntry[];
}
