// Retells the splitting of edges, one edge a step, on a diagram that is redrawn as it changes.
#include "methods/expressions/regex_to_nfa/parts/parts.h"
#include "methods/expressions/regex_to_nfa/split_edges/split_edges.h"
#include "trace/panels.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Splitting *splitting;
  Panel tree, diagram;
  VEC(LabelledEdge) edges; // as they are drawn now
  int accepting;
  const char *move; // "ε-move"
  Choices *operators;
} Telling;

enum { PICK_UNION, PICK_CONCAT, PICK_REPETITION };

static const char *name(const Telling *t, int state) {
  return as_name(t->ctx, split_state_name(t->ctx, state));
}

static Subtree label_of(const Telling *t, int number) {
  return t->splitting->edges.items[number].label;
}

static const char *label_text(const Telling *t, int number) {
  return subtree_text(t->ctx, label_of(t, number));
}

static const char *inner_text(const Telling *t, Split split) {
  return subtree_text(t->ctx, subtree_at(label_of(t, split.edge).regex->parts.items[0], -1));
}

static Item drawn(const Telling *t, int number) {
  return edge(t->diagram, t->edges.items[number].from, t->edges.items[number].to, number);
}

static Item show_edge(const Telling *t, int number) {
  LabelledEdge shown = t->edges.items[number];
  return put_edge(t->diagram, shown.from, shown.to, number, label_text(t, number));
}

static void add_edge(Telling *t, int number) {
  PUSH(t->ctx, &t->edges, t->splitting->edges.items[number]);
  t->edges.items[number].gone = false;
  mark(show_edge(t, number), MARK_MADE);
}

static void show_state(const Telling *t, int state) {
  unsigned flags = (state == SPLIT_START ? STATE_START : 0) |
                   (state == t->accepting ? STATE_ACCEPT : STATE_REJECT);
  mark(put_node(t->diagram, state, name(t, state), flags), MARK_MADE);
}

static void show_merge(Telling *t, int kept, int dropped) {
  t->accepting = t->accepting == dropped ? kept : t->accepting;
  show_state(t, kept);
  for (int i = 0; i < t->edges.count && spend(t->ctx, 1); i++) {
    LabelledEdge *moved = &t->edges.items[i];
    if (moved->gone || (moved->from != dropped && moved->to != dropped))
      continue;
    item_remove(drawn(t, i));
    moved->from = moved->from == dropped ? kept : moved->from;
    moved->to = moved->to == dropped ? kept : moved->to;
    show_edge(t, i);
  }
  item_remove(node(t->diagram, dropped));
}

static void redraw(Telling *t, Split split) {
  item_remove(drawn(t, split.edge));
  t->edges.items[split.edge].gone = true;
  if (split.kept != split.dropped)
    show_merge(t, split.kept, split.dropped);
  for (int state = split.first_state; state < split.state_end && !failed(t->ctx); state++)
    show_state(t, state);
  for (int i = split.first_edge; i < split.edge_end && !failed(t->ctx); i++)
    add_edge(t, i);
}

static const char *parts_text(const Telling *t, Split split) {
  enum { MOST_LISTED = 5 };
  Strings parts = {0};
  if (split.edge_end - split.first_edge > MOST_LISTED)
    return format(t->ctx, "its %d parts", split.edge_end - split.first_edge);
  for (int i = split.first_edge; i < split.edge_end; i++)
    PUSH(t->ctx, &parts, label_text(t, i));
  return join_and(t->ctx, parts);
}

static void ask_operator(const Telling *t, Split split) {
  Context *ctx = t->ctx;
  const char *label = label_text(t, split.edge);
  Question question = {
      .prompt = format(ctx, "Split the edge %s. Which operator is outermost?", label),
      .hint =
          "Outside brackets, a star binds tightest, then concatenation, then union. The loosest "
          "one splits first.",
      .subject = drawn(t, split.edge)};
  int right = split.kind == REGEX_UNION    ? PICK_UNION
              : split.kind == REGEX_CONCAT ? PICK_CONCAT
                                           : PICK_REPETITION;
  int wrong = ask_one(t->trace, question, t->operators, right);
  if (wrong < 0)
    return;
  if (wrong == PICK_REPETITION)
    explain(t->trace,
            "A repetition covers only the symbol or bracket just before it, and none "
            "covers the whole of %s.",
            label);
  else if (right == PICK_UNION)
    explain(t->trace,
            "%s has a union sign outside all brackets, and union binds more loosely than "
            "concatenation.",
            label);
  else if (wrong == PICK_UNION)
    explain(t->trace, "%s has no union sign outside brackets.", label);
  else
    explain(t->trace, "%s is not one thing after another: all of %s is repeated.", label,
            inner_text(t, split));
}

// Why a loop on one end of the edge could be picked up by a path that does not use the edge.
static const char *danger_text(const Telling *t, Split split, bool at_source) {
  Context *ctx = t->ctx;
  int state = at_source ? split.from : split.to;
  for (int i = 0; i < t->edges.count && spend(ctx, 1); i++) {
    LabelledEdge other = t->edges.items[i];
    if (i != split.edge && !other.gone && (at_source ? other.from : other.to) == state)
      return format(ctx, "%s has another way %s (on %s)", name(t, state), at_source ? "out" : "in",
                    label_text(t, i));
  }
  return format(ctx, "%s %s", name(t, state), at_source ? "accepts" : "is the start");
}

static void ask_home(const Telling *t, Split split) {
  Context *ctx = t->ctx;
  Choices *ends = choices_new(t->trace);
  choices_add(ends, name(t, split.from), (Item[]){node(t->diagram, split.from)}, 1);
  choices_add(ends, name(t, split.to), (Item[]){node(t->diagram, split.to)}, 1);
  Ints safe = split.only_way_out ? ints_of(ctx, 0) : (Ints){0};
  if (split.only_way_in)
    PUSH(ctx, &safe, 1);
  Question question = {
      .prompt = format(ctx,
                       "The edge %s needs a loop. Which of its ends can safely carry one: "
                       "both, one or neither?",
                       label_text(t, split.edge)),
      .hint = "Is there another way out of the first state, or another way into the second? "
              "Accepting is a way out, starting is a way in, and a loop is both.",
      .subject = drawn(t, split.edge)};
  int wrong = ask_set(t->trace, question, ends, safe);
  if (wrong >= 0 && ints_has(safe, wrong))
    explain(t->trace, "This edge is the only way %s %s, so a loop there is safe%s.",
            wrong ? "into" : "out of", name(t, wrong ? split.to : split.from),
            safe.count > 1 ? ", as it is at the other end" : "");
  else if (wrong >= 0)
    explain(t->trace, "%s, so a word could go round a loop there without taking this edge.",
            danger_text(t, split, !wrong));
}

static const char *star_sentence(const Telling *t, Split split) {
  Context *ctx = t->ctx;
  const char *label = label_text(t, split.edge), *inner = inner_text(t, split);
  const char *from = name(t, split.from), *to = name(t, split.to);
  if (split.from == split.to)
    return format(ctx, "A loop can be taken any number of times anyway, so %s on %s becomes %s.",
                  label, from, inner);
  if (split.only_way_out && split.only_way_in)
    return format(ctx,
                  "%s is the only way out of %s and the only way into %s. So they can be one "
                  "state, %s, with a loop %s.",
                  label, from, to, name(t, split.kept), inner);
  if (split.only_way_out)
    return format(
        ctx,
        "%s, so a loop for %s there could let in wrong words. %s has no other way out: loop %s "
        "there, then go on by one %s.",
        danger_text(t, split, false), label, from, inner, t->move);
  if (split.only_way_in)
    return format(
        ctx,
        "%s, so a loop for %s there could let in wrong words. %s has no other way in: go there by "
        "one %s, then loop %s.",
        danger_text(t, split, true), label, to, t->move, inner);
  return format(ctx, "%s, and %s. So the loop for %s gets a state of its own, %s, between two %ss.",
                danger_text(t, split, true), danger_text(t, split, false), label,
                name(t, split.first_state), t->move);
}

static const char *empty_word_sentence(const Telling *t, Split split) {
  if (split.from == split.to)
    return format(t->ctx, "The %s from %s to itself changes nothing, so it goes.", t->move,
                  name(t, split.from));
  return format(t->ctx, "This %s is the only way %s %s, so %s and %s can be one state, %s.",
                t->move, split.only_way_out ? "out of" : "into",
                name(t, split.only_way_out ? split.from : split.to), name(t, split.from),
                name(t, split.to), name(t, split.kept));
}

static const char *sentence_for(const Telling *t, Split split) {
  Context *ctx = t->ctx;
  const char *label = label_text(t, split.edge);
  const char *from = name(t, split.from), *to = name(t, split.to);
  switch (split.kind) {
  case REGEX_UNION:
    return format(ctx, "%s offers a choice, so it becomes %s, one for each of %s.", label,
                  split.from == split.to ? format(ctx, "loops on %s", from)
                                         : format(ctx, "parallel edges from %s to %s", from, to),
                  parts_text(t, split));
  case REGEX_CONCAT:
    return format(ctx,
                  "%s is a concatenation, so it becomes a chain from %s %s %s that reads %s in "
                  "turn, with %s.",
                  label, from, split.from == split.to ? "back to" : "to", to, parts_text(t, split),
                  count_text(ctx, split.state_end - split.first_state, "new state"));
  case REGEX_STAR:
    return star_sentence(t, split);
  case REGEX_PLUS:
    if (split.nested)
      return format(ctx,
                    "%s means one copy or more. Draw %s once, between states that no other path "
                    "shares, with one %s back to repeat it.",
                    label, inner_text(t, split), t->move);
    return format(ctx,
                  "%s means one copy and then any number more: %s, with a new state %s between "
                  "them.",
                  label, parts_text(t, split), name(t, split.first_state));
  case REGEX_EMPTY_WORD:
    return empty_word_sentence(t, split);
  case REGEX_EMPTY_SET:
    return format(ctx,
                  "%s matches no word, so this edge from %s to %s can never be taken. It goes.",
                  label, from, to);
  default:
    return format(ctx, "%s It stands between %s and %s.", block_text(ctx, label_of(t, split.edge)),
                  from, to);
  }
}

static void tell_split(Telling *t, Split split) {
  Subtree label = label_of(t, split.edge);
  if (split.kind == REGEX_STAR && split.from != split.to)
    ask_home(t, split);
  else if (label.regex->parts.count && !is_block(label.regex))
    ask_operator(t, split);
  const char *sentence = sentence_for(t, split);
  if (label.number >= 0)
    mark_in_hand(t->tree, label);
  redraw(t, split);
  step(t->trace, label.regex->parts.count ? part_phase(label.regex) : "tidying", "%s", sentence);
}

void narrate_splitting(Trace *trace, const Splitting *splitting, const Regex *written) {
  Context *ctx = trace->ctx;
  Telling t = {.ctx = ctx,
               .trace = trace,
               .splitting = splitting,
               .accepting = SPLIT_END,
               .move = epsilon_move_text(ctx),
               .operators = choices_of(trace, "union", "concatenation")};
  choices_add(t.operators, "repetition", NULL, 0);
  t.tree = draw_given_regex(trace, splitting->regex);
  t.diagram = redrawn_diagram_panel(trace, ROLE_WORK, "nfa", "NFA");
  show_state(&t, SPLIT_START);
  show_state(&t, SPLIT_END);
  add_edge(&t, 0);
  step(trace, "the plan",
       "Begin with one edge from %s to %s that carries all of %s. Then split edges, outermost "
       "operator first, until no operator is left.",
       name(&t, SPLIT_START), name(&t, SPLIT_END), subtree_text(ctx, subtree_at(written, 0)));
  tell_powers(t.tree, written, splitting->regex);
  for (int i = 0; i < splitting->splits.count && !failed(ctx); i++)
    tell_split(&t, splitting->splits.items[i]);
}
