// A kind of model: all that the core may ask of a model without knowing what it is.
//
// The folder kinds/name/ defines `struct Name`, and in its kind.c `const Kind kind_name`. From the
// folders the build writes kinds.inc, and so MODEL_NAME, SORT_NAME and the member of Model.
#pragma once

#include "trace/panels.h"

typedef enum {
  MODEL_NONE,
#define KIND(NAME, Name, name) MODEL_##NAME,
#include "kinds.inc"
} ModelKind;

typedef struct {
  ModelKind kind;
#define KIND(NAME, Name, name) const struct Name *name; // NOLINT(bugprone-macro-parentheses)
#include "kinds.inc"
} Model;

// fa_model(fa), grammar_model(grammar)... For NULL, no model.
#define KIND(NAME, Name, name)                                                                     \
  static inline Model name##_model(const struct Name *given) {                                     \
    return (Model){.kind = given ? MODEL_##NAME : MODEL_NONE, .name = given};                      \
  }
#include "kinds.inc"

// What a model is, by its form. Methods name the sorts that they suit.
typedef enum {
#define KIND(NAME, Name, name) SORT_##NAME = 1 << MODEL_##NAME,
#include "kinds.inc"
  SORT_KINDS = (1 << 16) - 1,  // all of those
  SORT_REGULAR = 1 << 16,      // it converts to an automaton...
  SORT_CONTEXT_FREE = 1 << 17, // ...or at least to a grammar
  SORT_DFA = 1 << 18,
  SORT_NFA = 1 << 19,
  SORT_EMPTY_MOVES = 1 << 20,
  SORT_EXTENDED = 1 << 21,   // an expression with ~, & or -
  SORT_LINEAR = 1 << 22,     // a regular grammar...
  SORT_RIGHT_ONLY = 1 << 23, // ...that is not left-linear too
  SORT_LEFT_ONLY = 1 << 24,
  SORT_CHOMSKY = 1 << 25,
  SORT_GREIBACH = 1 << 26,
  SORT_NO_RULES = 1 << 27,
  SORT_BY_STATE = 1 << 28, // how a PDA accepts
  SORT_BY_STACK = 1 << 29,
} Sorts;

typedef struct {
  ModelKind kind;
  const char *word;  // of the first line, if that names the kind; else ""
  const char *body;  // the text without that line; every place in it stays the same
  Place start;       // of the body
  bool is_empty;     // the body is
  bool is_one_line;  // and not a rule or a start line
  bool has_rules;    // perhaps; a keyword such as `stack` alone is no evidence of a machine
  bool has_moves;    // perhaps, as those or as tuples
  bool is_rewritten; // from another format, or without its wrapping
} KindedText;

// How a sentence speaks of a model: "Your grammar generates ab".
typedef struct {
  const char *noun, *takes, *refuses;
} Wording;

// Fill this in by position, without designators: a missing part then fails to compile.
typedef struct {
  const char *name;     // as in JSON: "fa"
  const char *words;    // as in a sentence: "a finite automaton"
  const char *headings; // the first lines that name it, its own name among them
  Wording wording;
  int turn; // a text without such a line goes to the first kind that detects it, lowest turn first
  bool (*detect)(Context *ctx, const KindedText *text);
  void (*read)(Context *ctx, const KindedText *text, Model *model);
  const char *(*write)(Context *ctx, Model model);
  void (*write_json)(Json *json, Model model);
  Panel (*draw)(Trace *trace, Role role, const char *id, const char *title, Model model);
  // For `parse`: its facts, and its picture and a sentence unless `trace` is NULL.
  void (*describe)(Json *facts, Trace *trace, Model model);
  Sorts (*sorts)(Model model); // beside the kind's own

  // These are NULL where they make no sense.
  const char *(*size_text)(Context *ctx, Model model); // "3 states and 5 moves"
  int (*state_count)(Model model);                     // for the fact `states` of a result
  const struct Editing *editing;                       // see sketch.h
} Kind;

// `write`, `write_json` and `draw`, from a kind's write_name(), write_name_json() and draw_name().
#define KIND_WRITERS(name)                                                                         \
  static const char *write(Context *ctx, Model model) {                                            \
    return write_##name(ctx, model.name);                                                          \
  }                                                                                                \
  static void write_json(Json *json, Model model) {                                                \
    write_##name##_json(json, model.name);                                                         \
  }
#define KIND_DRAWER(name)                                                                          \
  static Panel draw(Trace *trace, Role role, const char *id, const char *title, Model model) {     \
    return draw_##name(trace, role, id, title, model.name);                                        \
  }

#define KIND(NAME, Name, name) extern const Kind kind_##name;
#include "kinds.inc"

const Kind *kind_of(ModelKind kind); // NULL for MODEL_NONE, and past the last

// The kind comes from the first line, or from the shape of the text once its wrapping is off.
KindedText find_model_text(Context *ctx, const char *text);
ModelKind kind_headed(const char *word);                 // by one of its headings; else MODEL_NONE
bool require_body(Context *ctx, const KindedText *text); // fails the call if it is empty
Model read_model(Context *ctx, const char *text);        // MODEL_NONE on error

// Canonical notation, which reads back to the same model.
const char *write_model(Context *ctx, Model model);
void write_model_json(Json *json, const char *key, Model model);

static inline Sorts model_sorts(Model model) {
  return model.kind ? 1 << model.kind | kind_of(model.kind)->sorts(model) : 0;
}
