// The methods for grammars, PDAs and Turing machines; methods.inc explains a row.
