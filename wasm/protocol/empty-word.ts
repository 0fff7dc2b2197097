/** The letters that are typed for the empty word, for code that reads them without the engine. */
export const EMPTY_WORD_LETTERS = 'εϵɛλΛ';
