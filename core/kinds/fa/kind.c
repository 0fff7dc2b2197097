#include "kinds/kind.h"
#include "kinds/fa/notation.h"
#include "kinds/fa/panels.h"

#define NFA_HEADINGS "nfa ndfa enfa e-nfa ε-nfa λ-nfa epsilon-nfa"

static bool detect(Context *ctx, const KindedText *text) {
  (void)ctx, (void)text;
  return true;
}

static void read(Context *ctx, const KindedText *text, Model *model) {
  FaClaim claim = is_one_of(text->word, NFA_HEADINGS) ? CLAIMS_NFA
                  : is_one_of(text->word, "dfa")      ? CLAIMS_DFA
                                                      : CLAIMS_NOTHING;
  if (require_body(ctx, text))
    model->fa = read_fa(ctx, text->body, claim);
}

KIND_WRITERS(fa)
KIND_DRAWER(fa)

static void describe(Json *facts, Trace *trace, Model model) {
  const Fa *fa = model.fa;
  Context *ctx = facts->ctx;
  json_bool(facts, "deterministic", fa_is_deterministic(fa));
  json_bool(facts, "complete", fa_is_complete(ctx, fa));
  if (!trace)
    return;
  draw_fa(trace, ROLE_INPUT, "machine", NULL, fa);
  bool partial = fa_is_deterministic(fa) && !fa->declared_nfa && !fa_is_complete(ctx, fa);
  step(trace, "reading", "%s %s with %s%s.",
       fa_is_deterministic(fa) && !fa->declared_nfa ? "A" : "An", fa_kind_text(ctx, fa),
       count_text(ctx, fa_state_count(fa), "state"),
       partial ? ", plus a trap for the moves left out" : "");
}

static Sorts sorts(Model model) {
  Sorts sorts =
      SORT_REGULAR | SORT_CONTEXT_FREE | (fa_has_epsilon(model.fa) ? SORT_EMPTY_MOVES : 0);
  return sorts | (fa_is_deterministic(model.fa) ? SORT_DFA : SORT_NFA);
}

static const char *size_text(Context *ctx, Model model) {
  return count_text(ctx, fa_state_count(model.fa), "state");
}

static int state_count(Model model) {
  return fa_state_count(model.fa);
}

const Kind kind_fa = {
    "fa",
    "a finite automaton",
    "fa dfa " NFA_HEADINGS,
    {"automaton", "accepts", "rejects"},
    50, // its turn at detecting
    detect,
    read,
    write,
    write_json,
    draw,
    describe,
    sorts,
    size_text,
    state_count,
    &fa_editing,
};
