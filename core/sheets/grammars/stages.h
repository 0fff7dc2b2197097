// Working on a grammar, which comes in stages: sets of variables, and the grammar after each
// change.
#pragma once

#include "kinds/grammar/scan.h"
#include "kinds/grammar/text.h"
#include "languages/probe.h"
#include "sheets/sheet.h"

// Either rules or a line without any, which may name a set.
typedef struct {
  const char *rules; // behind enough empty lines to keep their places; or NULL
  Glyphs remark;
} Stage;

typedef VEC(Stage) Stages;

// A blank line or a heading begins a new stage, unless the rules after it only add to those before.
Stages cut_stages(Context *ctx, const char *text, const Grammar *given);

// Variables keep their numbers in `earlier`. With `carries`, one that is needed and not written
// again keeps its earlier rules. NULL on error.
Grammar *read_stage(Context *ctx, const char *rules, const Grammar *earlier, bool carries);

// A line such as “Nullable: A, B”, checked against the grammar. `say` is NULL if it names no set.
// With `may_grow`, members may be missing.
Finding check_variable_set(Context *ctx, Glyphs line, const Grammar *grammar, bool may_grow);

typedef VEC(const Grammar *) Grammars;

// For a grammar that differs from `right` on the probe's witness: the rule that is to blame.
// `models` are right answers that it may have been meant to be. With `same_variables`, it is a
// stage after `right`.
Finding blame_grammar(Context *ctx, const Grammar *written, const Grammar *right,
                      bool same_variables, Grammars models, const Probe *probe);

// `written` with its helper variables unfolded, beside a model that has been given the same names.
typedef struct {
  Grammar *mine, *model;
  Ints source;          // for each rule of `mine`, the written one
  int shared, unshared; // rules
} Alignment;

// Variables that have rules in `earlier`, which may be NULL, are matched by name and never
// unfolded.
Alignment align_grammars(Context *ctx, const Grammar *written, const Grammar *model,
                         const Grammar *earlier);

// Line 0 if it was not written in the working.
Place body_place(const Grammar *grammar, int rule);
Place head_place(const Grammar *grammar, int variable);

// The first difference between two grammars' languages, leaving out the empty word if told to.
Probe probe_grammars(Context *ctx, const Grammar *right, const Grammar *other,
                     bool right_less_empty, bool other_less_empty);
