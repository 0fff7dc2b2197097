/** Keeps a phone from "correcting" q0 and ab. */
export const VERBATIM = {
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: '', // it is set as a boolean property, for which 'off' would be true
  spellcheck: false,
} as const;
