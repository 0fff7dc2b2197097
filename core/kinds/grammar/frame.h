// What a book prints around its rules: numbers and bullets, “P = {…}”, the sets of variables and
// terminals, and the commas and full stop that make the rules a sentence.
#pragma once

#include "kinds/grammar/scan.h"

typedef VEC(Glyphs) GlyphLines;

typedef struct {
  GlyphLines lines;  // only the rules
  const char *start; // if a line names it
} BareRules;

// Whether this line may stand above the rules: “V = {S, A}”, “start S”.
bool is_declaration(Context *ctx, Glyphs line);
// The line from its head on, if something like “1.” or “P = {” comes before that.
Glyphs without_opening(Glyphs line);

BareRules scan_rules(Context *ctx, const char *text);
