// Settles which states of a machine or subroutine accept, reject and return.
#include "kinds/tm/draft.h"

// Adds to `list` the states that some rule or call goes to and that have one of `names`.
static void add_targets_named(TmDraft *draft, int routine, const char *names, TmTerms *list) {
  const Tm *tm = draft->tm;
  TmTerms targets = {0};
  for (int i = 0; i < tm->rules.count && spend(draft->ctx, 1); i++)
    if (tm->rules.items[i].routine == routine)
      PUSH(draft->ctx, &targets, tm->rules.items[i].to);
  for (int i = 0; i < tm->calls.count && spend(draft->ctx, 1); i++)
    for (int t = 0; tm->calls.items[i].routine == routine && t < tm->calls.items[i].then.count; t++)
      PUSH(draft->ctx, &targets, tm->calls.items[i].then.items[t]);
  Names seen = {0};
  for (int i = 0; i < targets.count; i++)
    if (!targets.items[i].count && is_one_of(targets.items[i].name, names) &&
        names_add(draft->ctx, &seen, targets.items[i].name) == list->count)
      PUSH(draft->ctx, list, targets.items[i]);
}

static bool lists_state(Context *ctx, const Tm *tm, TmTerms list, TmTerm state) {
  const char *name = tm_term_text(ctx, tm, state, NULL);
  for (int i = 0; i < list.count && spend(ctx, 20); i++)
    if (same(tm_term_text(ctx, tm, list.items[i], NULL), name))
      return true;
  return false;
}

// A halting state accepts, unless its name or another line says otherwise.
static void sort_halting(TmDraft *draft, TmRoutine *routine, TmTerms halting) {
  Context *ctx = draft->ctx;
  bool accepting_are_listed = routine->accept.count > 0;
  for (int i = 0; i < halting.count && spend(ctx, 20); i++) {
    TmTerm state = halting.items[i];
    if (lists_state(ctx, draft->tm, routine->accept, state) ||
        lists_state(ctx, draft->tm, routine->reject, state))
      continue;
    bool rejects = accepting_are_listed ||
                   (!state.count && is_one_of(state.name, tm_rejecting_names)) ||
                   (!state.count && halting.count > 1 && same(state.name, "n"));
    if (!rejects)
      PUSH(ctx, &routine->accept, state);
    else if (tm_term_is_plain(state))
      PUSH(ctx, &routine->reject, state);
  }
  if (!accepting_are_listed && routine->accept.count > 1)
    note_at(
        ctx, routine->accept.items[1].place,
        "These halting states all accept. For one that should not, add a line like “reject %s”.",
        tm_term_text(ctx, draft->tm, routine->accept.items[1], NULL));
}

void read_tm_endings(TmDraft *draft, int number, const RuleList *list, TmTerms halting) {
  Context *ctx = draft->ctx;
  TmRoutine *routine = &draft->tm->routines.items[number];
  for (int i = 0; i < list->accept.count; i++)
    read_tm_terms(draft, list->accept.items[i], take_tm_state, USE_MATCH, &routine->accept);
  sort_halting(draft, routine, halting);
  if (!list->accept.count && !routine->accept.count)
    add_targets_named(draft, number, "accept qaccept q_accept qacc q_acc", &routine->accept);
  if (number && !routine->exits.count)
    add_targets_named(draft, number, "return", &routine->exits);
  if (!number && routine->exits.count)
    fail_at(ctx, routine->exits.items->place, "Only a subroutine can return. Use “accept” here.");
  if (!number && !list->accept.count && !routine->accept.count)
    note_at(ctx, (Place){0}, "There is no “accept” line, so wherever it halts, it rejects.");
}
