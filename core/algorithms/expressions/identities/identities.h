// The identities that shorten an expression, each applied at its root.
//
// None adds an occurrence of a symbol, and those that remove none remove a node or turn a
// concatenation into a union, so applying them again and again comes to an end.
#pragma once

#include "kinds/regex/regex.h"

// The identity is written with " + " and "ε"; identity_text() puts in the course's signs.
typedef struct {
  const Regex *result; // NULL if nothing applies
  const char *identity;
  bool routine; // only drops a factor ε, which deserves no sentence
} Rewrite;

Rewrite shorten_root(Context *ctx, const Regex *regex);

// Writes rr* as r^+ where r is more than a symbol. This hides r from the other identities, so it
// is kept for last.
Rewrite abbreviate_root(Context *ctx, const Regex *regex);

const char *identity_text(Context *ctx, const char *identity);

// A union or concatenation in which parts of the same kind are spliced, as writing them does.
const Regex *regex_flat(Context *ctx, RegexKind kind, Regexes parts);
const Regex *regex_flat_pair(Context *ctx, RegexKind kind, const Regex *left, const Regex *right);

// The expression with one of its parts replaced, or left out for NULL.
const Regex *regex_with_part(Context *ctx, const Regex *regex, int index, const Regex *part);
