// Retells Thompson's construction gadget by gadget. A piece shows its double circle until a larger
// piece takes it in. Only q0 gets a start arrow, as each arrow bends the layout for good.
#include "kinds/fa/panels.h"
#include "methods/expressions/regex_to_nfa/parts/parts.h"
#include "methods/expressions/regex_to_nfa/thompson/thompson.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Fa *nfa;
  bool fused;
  Panel tree, diagram;
  const char *move; // "ε-move"
  bool *is_end;     // of a piece so far; a start that is also an end is a fused joint
} Telling;

static const char *name(const Telling *t, int state) {
  return state_text(t->ctx, t->nfa, state);
}

static const char *piece_text(const Telling *t, Piece piece) {
  return subtree_text(t->ctx, piece.subtree);
}

static Item show(const Telling *t, int state, unsigned flags) {
  return put_node(t->diagram, state, name(t, state), flags | (state ? 0 : STATE_START));
}

static void add_start(const Telling *t, int state) {
  mark(show(t, state, 0), t->is_end[state] ? MARK_READ : MARK_MADE);
}

static void add_end(Telling *t, int state) {
  t->is_end[state] = true;
  mark(show(t, state, STATE_ACCEPT), MARK_MADE);
}

// The state is now inside a larger piece.
static void take_in(const Telling *t, int state) {
  mark(show(t, state, 0), MARK_READ);
}

static void add_link(const Telling *t, int from, int to) {
  mark(put_move(t->diagram, (Move){from, EPSILON, to}), MARK_MADE);
}

static const char *start_text(const Telling *t, int state) {
  return format(t->ctx, t->is_end[state] ? "%s (the end of the piece before)" : "a new start %s",
                name(t, state));
}

// Asks for `right` among the states from `first` to `last`, one state or a pair. Returns a state
// that is wrongly in or out, or -1.
static int ask_states(const Telling *t, Question question, int first, int last, Ints right) {
  if (last - first >= MOST_STATES_ASKED)
    return -1;
  Choices *choices = choices_new(t->trace);
  for (int state = first; state <= last; state++)
    choices_add(choices, name(t, state), (Item[]){node(t->diagram, state)}, 1);
  for (int i = 0; i < right.count; i++)
    right.items[i] -= first;
  int wrong = right.count == 1 ? ask_one(t->trace, question, choices, right.items[0])
                               : ask_set(t->trace, question, choices, right);
  return wrong < 0 ? -1 : first + wrong;
}

static Ints pair(const Telling *t, int first, int second) {
  Ints states = ints_of(t->ctx, first);
  PUSH(t->ctx, &states, second);
  return states;
}

// "q3 is the end of the piece for a".
static const char *role_text(const Telling *t, Gadget gadget, int state) {
  bool in_right = gadget.right.subtree.regex && state > gadget.left.end;
  Piece piece = in_right ? gadget.right : gadget.left;
  if (state < piece.start || state > piece.end)
    piece = gadget.whole;
  return format(t->ctx, "%s is %s the piece for %s", name(t, state),
                state == piece.start ? "the start of"
                : state == piece.end ? "the end of"
                                     : "in the middle of",
                piece_text(t, piece));
}

// A symbol, ε, ∅ or a block: a piece with no pieces inside it.
static void tell_basic(Telling *t, Piece piece) {
  Context *ctx = t->ctx;
  const Regex *regex = piece.subtree.regex;
  const char *text = piece_text(t, piece), *from = start_text(t, piece.start),
             *to = name(t, piece.end);
  add_start(t, piece.start);
  for (int state = piece.start + 1; state < piece.end && !failed(ctx); state++)
    mark(show(t, state, 0), MARK_MADE);
  add_end(t, piece.end);
  for (int state = piece.start; state < piece.end && !failed(ctx); state++) {
    Moves moves = fa_moves(t->nfa, state);
    for (int i = 0; i < moves.count; i++)
      mark(put_move(t->diagram, moves.items[i]), MARK_MADE);
  }
  if (is_block(regex))
    step_on_part(t->tree, piece.subtree, "%s It runs from %s to %s.",
                 block_text(ctx, piece.subtree), name(t, piece.start), to);
  else if (regex->kind == REGEX_EMPTY_SET)
    step_on_part(t->tree, piece.subtree,
                 "%s matches no word, so no move leads from %s to a new end %s.", text, from, to);
  else
    step_on_part(t->tree, piece.subtree,
                 "The piece for %s is a single %s, from %s to a new end %s.", text,
                 regex->kind == REGEX_SYMBOL ? format(ctx, "move on %s", text) : t->move, from, to);
}

static void tell_fork(Telling *t, Gadget g) {
  Context *ctx = t->ctx;
  const char *start = start_text(t, g.whole.start);
  Question question = {.prompt = format(ctx, "The union %s begins at %s. Where do its %ss go?",
                                        piece_text(t, g.whole), start, t->move),
                       .hint =
                           "The machine must be able to choose either part, and read all of it."};
  int wrong =
      ask_states(t, question, g.left.start, g.right.end, pair(t, g.left.start, g.right.start));
  if (wrong == g.left.start || wrong == g.right.start)
    explain(t->trace, "%s. Without a move to it, that part can never be chosen.",
            role_text(t, g, wrong));
  else if (wrong >= 0)
    explain(t->trace, "%s. A piece is entered only at its start.", role_text(t, g, wrong));
  add_start(t, g.whole.start);
  take_in(t, g.left.start);
  take_in(t, g.right.start);
  add_link(t, g.whole.start, g.left.start);
  add_link(t, g.whole.start, g.right.start);
  step_on_part(t->tree, g.whole.subtree,
               "The union %s is a choice: %s gets %ss to %s and %s, the starts of its "
               "two parts.",
               piece_text(t, g.whole), start, t->move, name(t, g.left.start),
               name(t, g.right.start));
}

static void tell_meeting(Telling *t, Gadget g) {
  Context *ctx = t->ctx;
  Question question = {.prompt = format(ctx,
                                        "The union gets a new end, %s. Which states have %ss "
                                        "to it?",
                                        name(t, g.whole.end), t->move),
                       .hint = "Whichever part was chosen, the union is done when that part is."};
  int wrong = ask_states(t, question, g.left.start, g.right.end, pair(t, g.left.end, g.right.end));
  if (wrong == g.left.end || wrong == g.right.end)
    explain(t->trace, "%s. Without a move from it, that part leads nowhere.",
            role_text(t, g, wrong));
  else if (wrong >= 0)
    explain(t->trace, "%s. A piece is left only at its end.", role_text(t, g, wrong));
  add_end(t, g.whole.end);
  take_in(t, g.left.end);
  take_in(t, g.right.end);
  add_link(t, g.left.end, g.whole.end);
  add_link(t, g.right.end, g.whole.end);
  step_on_part(t->tree, g.whole.subtree,
               "The two ways meet again: %s and %s stop accepting, and get %ss to a new "
               "end %s.",
               name(t, g.left.end), name(t, g.right.end), t->move, name(t, g.whole.end));
}

static void tell_joint(Telling *t, Gadget g) {
  Context *ctx = t->ctx;
  const char *left = piece_text(t, g.left), *right = piece_text(t, g.right);
  Question question = {
      .prompt = format(ctx, "%s is followed by %s. Which %s?", left, right,
                       t->fused ? "state is the joint"
                                : format(ctx, "two states does the %s join", t->move)),
      .hint = "The second part may begin only when the first has been read to its end."};
  int wrong = ask_states(t, question, g.whole.start, g.whole.end,
                         t->fused ? ints_of(ctx, g.left.end) : pair(t, g.left.end, g.right.start));
  if (wrong == g.left.end || wrong == g.right.start)
    explain(t->trace, "%s, so the joint needs it.", role_text(t, g, wrong));
  else if (wrong >= 0)
    explain(t->trace, "%s. The joint is where the first part ends and the second starts.",
            role_text(t, g, wrong));
  if (t->fused) {
    mark(show(t, g.left.end, 0), MARK_MADE);
  } else {
    take_in(t, g.left.end);
    take_in(t, g.right.start);
    add_link(t, g.left.end, g.right.start);
  }
  const char *joint =
      t->fused ? format(ctx, "The joint is fused: %s ends the first and starts the second",
                        name(t, g.left.end))
               : format(ctx, "So %s stops accepting and gets one %s to %s", name(t, g.left.end),
                        t->move, name(t, g.right.start));
  step_on_part(t->tree, g.whole.subtree,
               "%s is followed by %s. %s. The joined piece runs from %s to %s.", left, right, joint,
               name(t, g.whole.start), name(t, g.whole.end));
}

static void tell_wrapping(Telling *t, Gadget g) {
  const char *start = start_text(t, g.whole.start);
  add_start(t, g.whole.start);
  add_end(t, g.whole.end);
  take_in(t, g.left.start);
  take_in(t, g.left.end);
  add_link(t, g.whole.start, g.left.start);
  add_link(t, g.left.end, g.whole.end);
  step_on_part(t->tree, g.whole.subtree,
               "For %s, put the piece for %s between %s and a new end %s. So far it is "
               "read exactly once.",
               piece_text(t, g.whole), piece_text(t, g.left), start, name(t, g.whole.end));
}

static void tell_way_back(Telling *t, Gadget g) {
  Context *ctx = t->ctx;
  const char *inner = piece_text(t, g.left), *from = name(t, g.left.end);
  Question question = {.prompt = format(ctx, "To read %s again, %s needs one more %s. Where to?",
                                        inner, from, t->move),
                       .hint = "Another copy must be read from its beginning.",
                       .subject = node(t->diagram, g.left.end)};
  int wrong = ask_states(t, question, g.whole.start, g.whole.end, ints_of(ctx, g.left.start));
  if (wrong == g.whole.start)
    explain(t->trace,
            "Close: that would repeat %s too. But in this construction no move enters a finished "
            "piece's start, so go back only as far as the inner piece.",
            inner);
  else if (wrong >= 0)
    explain(t->trace, "%s, so a move there does not begin another copy.", role_text(t, g, wrong));
  add_link(t, g.left.end, g.left.start);
  step_on_part(t->tree, g.whole.subtree,
               "One %s back from %s to %s lets %s be read again and again.%s", t->move, from,
               name(t, g.left.start), inner,
               g.whole.subtree.regex->kind == REGEX_PLUS
                   ? " One copy is required, so there is no way past it."
                   : "");
}

static void tell_way_past(Telling *t, Gadget g) {
  Context *ctx = t->ctx;
  const char *inner = piece_text(t, g.left), *from = name(t, g.whole.start);
  Question question = {.prompt = format(ctx, "For no copies of %s, %s needs one more %s. Where to?",
                                        inner, from, t->move),
                       .hint = "The empty word must get right through the star's piece.",
                       .subject = node(t->diagram, g.whole.start)};
  int wrong = ask_states(t, question, g.whole.start, g.whole.end, ints_of(ctx, g.whole.end));
  if (wrong == g.left.end)
    explain(t->trace,
            "Close: that would skip %s too. But in this construction a piece is entered only at "
            "its start, so go right past the inner piece.",
            inner);
  else if (wrong >= 0)
    explain(t->trace, "%s, so a move there does not get past %s.", role_text(t, g, wrong), inner);
  add_link(t, g.whole.start, g.whole.end);
  step_on_part(t->tree, g.whole.subtree,
               "A star also matches the empty word, so one more %s goes from %s "
               "straight to %s.",
               t->move, from, name(t, g.whole.end));
}

static void tell_gadget(Telling *t, Gadget gadget) {
  RegexKind kind = gadget.whole.subtree.regex->kind;
  if (kind == REGEX_UNION) {
    tell_fork(t, gadget);
    tell_meeting(t, gadget);
  } else if (kind == REGEX_CONCAT) {
    tell_joint(t, gadget);
  } else if (kind == REGEX_STAR || kind == REGEX_PLUS) {
    tell_wrapping(t, gadget);
    tell_way_back(t, gadget);
    if (kind == REGEX_STAR)
      tell_way_past(t, gadget);
  } else {
    tell_basic(t, gadget.whole);
  }
}

void narrate_thompson(Trace *trace, const Thompson *thompson, const Regex *written) {
  Context *ctx = trace->ctx;
  int states = fa_state_count(thompson->nfa);
  Telling t = {.ctx = ctx,
               .trace = trace,
               .nfa = thompson->nfa,
               .fused = thompson->joints == JOINTS_FUSED,
               .move = epsilon_move_text(ctx),
               .is_end = NEW_ARRAY(ctx, bool, states)};
  t.tree = draw_given_regex(trace, thompson->regex);
  t.diagram = diagram_panel(trace, ROLE_WORK, "nfa", fa_kind_text(ctx, t.nfa));
  step(trace, "the plan",
       "Thompson's construction climbs the tree of %s from its leaves. Each part gets a piece of "
       "automaton with one start and one end.",
       subtree_text(ctx, subtree_at(written, 0)));
  tell_powers(t.tree, written, thompson->regex);
  for (int i = 0; i < thompson->gadgets.count && !failed(ctx); i++)
    tell_gadget(&t, thompson->gadgets.items[i]);
  step(trace, "the result",
       "Thompson's construction is done: it starts in %s and accepts in %s. It does not try to "
       "save states, so the minimal DFA is often smaller.",
       name(&t, 0), name(&t, states - 1));
}
