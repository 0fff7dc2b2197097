// Draws the diagram for state elimination, and retells what is done to it before a state goes.
#include "kinds/fa/panels.h"
#include "methods/expressions/to_regex/elimination/steps.h"

void draw_arrow(Telling *t, int from, int to, const Regex *label, bool made) {
  t->arrows[from] = terms_with(t->ctx, t->arrows[from], to, label);
  const char *text = formula_within(t->ctx, write_regex(t->ctx, label), ROOM_ON_ARROW);
  Item drawn = put_edge(t->diagram, from, to, 0, text);
  if (made)
    mark(drawn, MARK_MADE);
}

void erase_arrow(Telling *t, int from, int to) {
  if (!coefficient_of(t->arrows[from], to))
    return;
  t->arrows[from] = terms_with(t->ctx, t->arrows[from], to, NULL);
  item_remove(arrow(t, from, to));
}

void erase_state(Telling *t, int state) {
  for (int other = 0; other < t->count && spend(t->ctx, 2); other++) {
    erase_arrow(t, other, state);
    erase_arrow(t, state, other);
  }
  item_remove(node(t->diagram, state));
}

// Parallel moves are drawn as one arrow that lists their symbols.
static void draw_moves(Telling *t, int state) {
  Context *ctx = t->ctx;
  Moves moves = fa_moves(t->fa, state);
  for (int i = 0; i < moves.count && spend(ctx, moves.count); i++) {
    int to = moves.items[i].to;
    if (coefficient_of(t->arrows[state], to))
      continue;
    Strings symbols = {0};
    for (int j = i; j < moves.count; j++)
      if (moves.items[j].to == to)
        PUSH(ctx, &symbols, symbol_text(ctx, moves.items[j].symbol));
    draw_arrow(t, state, to, regex_symbol(ctx, moves.items[i].symbol), false);
    if (symbols.count > 1)
      put_edge(t->diagram, state, to, 0, join(ctx, symbols, ", "));
  }
}

void tell_diagram(Telling *t) {
  Context *ctx = t->ctx;
  Names taken = fa_names(ctx, t->fa);
  for (int state = 0; state < fa_state_count(t->fa); state++) {
    PUSH(ctx, &t->names, state_text(ctx, t->fa, state));
    put_node(t->diagram, state, name(t, state), state_flags(t->fa, state));
  }
  PUSH(ctx, &t->names, as_name(ctx, name_fresh(ctx, &taken, "F")));
  PUSH(ctx, &t->names, as_name(ctx, name_fresh(ctx, &taken, "S")));
  for (int state = 0; state < fa_state_count(t->fa) && !failed(ctx); state++)
    draw_moves(t, state);
  step(t->trace, "the plan",
       "We will take states away one at a time. The arrows that remain carry longer and longer "
       "expressions, so that the same words are still accepted.");
}

static void tell_dropped(Telling *t) {
  const char *reason = tell_useless(t->diagram, t->solution, state_choices(t->diagram, t->fa));
  if (!reason)
    return;
  for (int state = 0; state < fa_state_count(t->fa) && !failed(t->ctx); state++)
    if (!t->solution->useful.items[state])
      erase_state(t, state);
  step(t->trace, "getting ready", "%s Such a state can simply be rubbed out.", reason);
}

static void tell_unions(Telling *t) {
  const Regex *example = NULL;
  for (int from = 0; from < fa_state_count(t->fa) && !failed(t->ctx); from++) {
    Terms terms = t->solution->first_rows[from];
    for (int i = 0; i < terms.count; i++)
      if (terms.items[i].coefficient->kind == REGEX_UNION) {
        example = terms.items[i].coefficient;
        draw_arrow(t, from, terms.items[i].unknown, example, true);
      }
  }
  if (example)
    step(t->trace, "getting ready",
         "An arrow with several symbols offers a choice, so its label becomes a union: %s.",
         regex_briefly(t->ctx, example));
}

static void tell_new_ends(Telling *t) {
  Context *ctx = t->ctx;
  int start = new_start_unknown(t->fa), end = constant_unknown(t->fa);
  const Regex *empty = regex_leaf(ctx, REGEX_EMPTY_WORD);
  mark(put_node(t->diagram, start, name(t, start), STATE_START | STATE_REJECT), MARK_MADE);
  mark(put_node(t->diagram, end, name(t, end), STATE_ACCEPT), MARK_MADE);
  draw_arrow(t, start, t->fa->start, empty, true);
  for (int state = 0; state < end && !failed(ctx); state++) {
    if (!t->solution->useful.items[state])
      continue;
    put_node(t->diagram, state, name(t, state), STATE_REJECT);
    if (t->fa->accept.items[state])
      draw_arrow(t, state, end, empty, true);
  }
  step(t->trace, "getting ready",
       "Add a new start %s and a new end %s, joined on by %s-arrows. Only %s accepts now, so "
       "every old state is a middle state and can go.",
       name(t, start), name(t, end), symbol_text(ctx, EPSILON), name(t, end));
}

void tell_getting_ready(Telling *t) {
  tell_dropped(t);
  tell_unions(t);
  if (t->solution->solving == BY_ELIMINATION_NEW_ENDS)
    tell_new_ends(t);
}
