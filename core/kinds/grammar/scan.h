// What the parts of the grammar reader share. Where a symbol ends depends on the heads of the whole
// grammar, so a line is first cut only into glyphs: single characters, arrows and quoted names.
#pragma once

#include "kinds/grammar/grammar.h"
#include "reading/cursor.h"

enum { GLYPH_NONE = 0, GLYPH_ARROW = -1, GLYPH_QUOTED = -2, GLYPH_BRACKETED = -3 };

typedef struct {
  int32_t code;     // a character, or one of the above
  const char *name; // when quoted or bracketed
  Place place;
  bool after_blank;
  bool lowered; // part of a subscript: A_1 and A₁ are both A and a lowered 1
} Glyph;

// As a view, it is read by narrowing it.
typedef VEC(Glyph) Glyphs;

// Moves past the line's end.
Glyphs scan_glyphs(Context *ctx, Cursor *cursor);

static inline int32_t code_at(Glyphs glyphs, int index) {
  return index >= 0 && index < glyphs.count ? glyphs.items[index].code : GLYPH_NONE;
}

// The plain character that a grammar takes this one for: 𝑆 from a PDF is S, and ¦ is a bar.
int32_t plain_twin(int32_t code);

bool has_code(Glyphs glyphs, int32_t code);
Glyphs glyphs_part(Glyphs glyphs, int from, int count);
Glyphs glyphs_from(Glyphs glyphs, int from);
Place glyphs_place(Glyphs glyphs);                    // which must not be empty
const char *glyphs_text(Context *ctx, Glyphs glyphs); // [p, Z, q] is "[p,Z,q]"

// How many glyphs the first name in brackets takes, as in <expr> or [p,Z,q]'; 0 if there is none.
int bracketed_length(Glyphs glyphs);
// How many glyphs the head takes, if these start with one name and an arrow; else 0.
int head_length(Glyphs glyphs);

typedef struct {
  const char *name;
  Place place;
  bool is_variable;
} WrittenSymbol;

typedef struct {
  int head;
  Place head_place;
  Glyphs glyphs;              // never empty
  VEC(WrittenSymbol) symbols; // filled by cut_bodies()
  bool is_empty_set;          // likewise; then it is no rule at all
} WrittenBody;

typedef VEC(WrittenBody) WrittenBodies;

bool cut_bodies(Context *ctx, const Names *heads, WrittenBodies bodies);
void doubt_grammar(Context *ctx, const Grammar *grammar, WrittenBodies bodies);
void doubt_start(Context *ctx, const Grammar *grammar); // where no line names the start
