// What the readers of arithmetic, patterns and conditions share.
#pragma once

#include "languages/sets/set_builder.h"
#include "reading/cursor.h"

// Terms are walked by recursion, so these also bound the depth of the stack.
enum { LONGEST_TEXT = 1000, DEEPEST = 40 };

typedef struct {
  MathTerm *term;
  const char *text; // padded with blanks, so that places in it are places in the whole
} Domain;

typedef struct {
  Context *ctx;
  Cursor cursor;
  SetBuilder *set;
  const char *allowed; // the only variables there may be, or NULL for any
  bool raised;         // within a run of superscript characters
  bool in_pattern;
  int depth, stars;
  VEC(Domain) domains;
} SetReader;

SetReader set_reader(Context *ctx, const char *text, const char *allowed);

int32_t superscript_plain(int32_t code); // 0 for any other character

// These skip blanks first. `signs` are alternatives between spaces; a word must stand alone.
int32_t set_peek(SetReader *r);
bool set_take(SetReader *r, const char *signs);
Cursor set_here(SetReader *r);
const char *set_text_since(SetReader *r, Cursor start);
// Fails the call at the next character. Gives a stand-in, so that no term is ever NULL.
MathTerm *set_expected(SetReader *r, const char *what);
void set_close(SetReader *r, const char *signs);

MathTerm *term_new(SetReader *r, MathKind kind, const MathTerm *left, const MathTerm *right);
MathTerm *term_number(SetReader *r, double number);
MathTerm *term_variable(SetReader *r, int letter);

// Takes a letter that stands in the pattern, and so makes it a word variable. Else -1.
int read_word_variable(SetReader *r);
const char *read_symbol(SetReader *r); // NULL if none comes next
MathTerm *read_sum(SetReader *r);
MathTerm *read_exponent(SetReader *r); // NULL if neither ^ nor a superscript comes next

MathTerm *read_domain(SetReader *r, int letter);
void read_conditions(SetReader *r);
