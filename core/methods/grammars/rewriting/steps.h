// Retells a rewriting on two panels: the grammar as it stands, and the working.
#pragma once

#include "algorithms/normal_forms/rewriting.h"
#include "methods/call.h"
#include "methods/grammars/cleaning/brief.h"

// Of each line, the figure holds at most this many bodies and counts the rest.
enum { MOST_SHOWN_BODIES = 40 };

typedef struct {
  Context *ctx;
  Trace *trace;
  const Rewriting *rewriting;
  const Grammar *pool;
  RewritingNames names;     // numbered variables come with tags and numbered lemmas
  const char *alpha, *beta; // α and β, unless the grammar has symbols of those names
  Panel grammar, work;
  Ints shown; // how many bodies each line holds; a body's number is its place on the line
  int work_count;
  int chain_head; // whose line the working last wrote, or -1
} RewritingView;

// panels.c
RewritingView rewriting_view(Trace *trace, const Rewriting *rewriting, RewritingNames names);
// Writes a line afresh from rules of `grammar`.
void show_line(RewritingView *view, const Grammar *grammar, int head, Ints rules);
void show_grammar(RewritingView *view, const Grammar *grammar);
void mark_body(const RewritingView *view, int head, int place, Mark kind); // if it is shown
void mark_line(const RewritingView *view, int head, Mark kind);
void write_work(RewritingView *view, const char *lead, const char *text, const char *note);
const char *body_count_text(Context *ctx, int count); // "1 body", "3 bodies"

// questions.c
void ask_out_of_order(const RewritingView *view, int head, Ints line);
void ask_substitution(const RewritingView *view, const Rewrite *rewrite, int place);
void ask_recursive(const RewritingView *view, const Rewrite *rewrite);
void ask_extended(const RewritingView *view, const Rewrite *rewrite);
void ask_fresh_bodies(const RewritingView *view, const Rewrite *rewrite);
void ask_tags(const RewritingView *view, Ints rules, int first_work_line);

// steps.c
// From drawing the grammar and its order, to the end of left recursion.
void narrate_forwards(RewritingView *view);
void narrate_backwards(RewritingView *view);

// Negative if the rule starts with a variable before its head, 0 if with its head, else positive.
int compare_leader(const RewritingView *view, int rule);
Ints places_led_by(const RewritingView *view, Ints line, int leading);

// working.c
// Adds `order` and `recursions` to the working. `rewriting` is NULL if there was nothing to do.
void write_rewriting(Call *call, const Rewriting *rewriting);
