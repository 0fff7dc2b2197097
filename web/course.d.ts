declare module 'virtual:course' {
  export const home: import('./lesson/types.ts').Lesson;
  export const chapters: import('./lesson/types.ts').Chapter[];
}

declare module 'virtual:practice' {
  export const practice: import('./lesson/types.ts').PracticeEntry[];
}
