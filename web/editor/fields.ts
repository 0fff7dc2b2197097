/** Keeps a phone from "correcting" q0 and ab. */
export const VERBATIM = {
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: 'off',
  spellcheck: false,
} as const;
