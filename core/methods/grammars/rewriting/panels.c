#include "kinds/grammar/panels.h"
#include "methods/grammars/rewriting/steps.h"

#include <string.h>

enum { MOST_SHOWN_SYMBOLS = 400 };

static bool occurs_in(const Names *names, const char *letter) {
  for (int i = 0; i < names_count(names); i++)
    if (strstr(names_get(names, i), letter))
      return true;
  return false;
}

// The first of four letters that is in no symbol's name, or else the last.
static const char *free_letter(Context *ctx, const Grammar *grammar, const char *const letters[4]) {
  int i = 0;
  while (i < 3 &&
         (occurs_in(&grammar->variables, letters[i]) || occurs_in(ctx->alphabet, letters[i])))
    i++;
  return letters[i];
}

RewritingView rewriting_view(Trace *trace, const Rewriting *rewriting, RewritingNames names) {
  RewritingView view = {.ctx = trace->ctx,
                        .trace = trace,
                        .rewriting = rewriting,
                        .pool = rewriting->pool,
                        .names = names,
                        .chain_head = -1};
  // The sentences say "an α" and "a β".
  view.alpha = free_letter(view.ctx, view.pool, (const char *[]){"α", "η", "ω", "ι"});
  view.beta = free_letter(view.ctx, view.pool, (const char *[]){"β", "γ", "σ", "τ"});
  view.work = lines_panel(trace, ROLE_WORK, "working", "Working");
  view.grammar = grammar_panel(trace, ROLE_RESULT, "result", "New grammar");
  return view;
}

void show_line(RewritingView *view, const Grammar *grammar, int head, Ints rules) {
  Context *ctx = view->ctx;
  while (view->shown.count <= head)
    PUSH(ctx, &view->shown, 0);
  int count = 0;
  for (int room = MOST_SHOWN_SYMBOLS; count < rules.count && count < MOST_SHOWN_BODIES && room > 0;)
    room -= rule_body(grammar, rules.items[count++]).count;
  const char *note = !count && view->shown.items[head] ? "no rules" : "";
  if (count < rules.count)
    note = format(ctx, "and %s more", number_text(ctx, rules.count - count));
  put_variable(view->grammar, grammar, head, note);
  for (int place = 0; place < count && !failed(ctx); place++)
    put_production(view->grammar, grammar, grammar->rules.items[rules.items[place]], place,
                   (Ints){0});
  for (int place = count; place < view->shown.items[head]; place++)
    item_remove(body_item(view->grammar, head, place));
  view->shown.items[head] = count;
}

void show_grammar(RewritingView *view, const Grammar *grammar) {
  for (int head = 0; head < grammar_variable_count(grammar) && !failed(view->ctx); head++)
    if (head == grammar->start || has_rules(grammar, head))
      show_line(view, grammar, head, grammar_rules_of(grammar, head));
}

void mark_body(const RewritingView *view, int head, int place, Mark kind) {
  if (head < view->shown.count && place < view->shown.items[head])
    mark(body_item(view->grammar, head, place), kind);
}

void mark_line(const RewritingView *view, int head, Mark kind) {
  for (int place = 0; place < MOST_SHOWN_BODIES; place++)
    mark_body(view, head, place, kind);
}

void write_work(RewritingView *view, const char *lead, const char *text, const char *note) {
  view->chain_head = -1;
  mark(put_line(view->work, view->work_count++, lead, with_bodies_whole(view->ctx, text), note),
       MARK_MADE);
}

const char *body_count_text(Context *ctx, int count) {
  return format(ctx, "%s %s", number_text(ctx, count), count == 1 ? "body" : "bodies");
}
