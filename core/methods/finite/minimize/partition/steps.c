// Retells the rounds a row at a time. Within a block, the members are compared with the first of
// them; those that part from it are then compared with the first of those, and so on.
#include "kinds/fa/text.h"
#include "methods/finite/minimize/merging/merging.h"
#include "methods/finite/minimize/partition/partition.h"
#include "trace/panels.h"

enum { LONGEST_SPOKEN_BLOCK = 24, MOST_SYMBOLS_SPOKEN = 3 };

// A round as it stands on the page.
typedef struct {
  int number;
  Ints block_of;
  Groups blocks;
  Ints order; // the blocks from left to right
  int *place; // of each block in that order
} Row;

typedef struct {
  Context *ctx;
  Trace *trace;
  const DfaView *view;
  const Fa *fa;
  Panel panel;
  Choices *yes_or_no;
  Row above, below; // the finished row, and the one being written
} Telling;

static Row row_new(Context *ctx, int number, Ints block_of) {
  Groups blocks = groups_of(ctx, block_of);
  return (Row){number, block_of, blocks, .place = NEW_ARRAY(ctx, int, blocks.count)};
}

// Gives the blocks of these states the next places, unless they have theirs.
static void place_blocks(Context *ctx, Row *placed, Ints states) {
  for (int i = 0; i < states.count; i++) {
    int block = placed->block_of.items[states.items[i]];
    if (placed->blocks.items[block].items[0] == states.items[i]) {
      placed->place[block] = placed->order.count;
      PUSH(ctx, &placed->order, block);
    }
  }
}

static Ints block_with(const Row *of, int state) {
  return of->blocks.items[of->block_of.items[state]];
}

static const char *name_of(const Telling *t, int state) {
  return state_text(t->ctx, t->fa, state);
}

static const char *block_text(const Telling *t, Ints block) {
  const char *name = set_name(t->ctx, t->fa, block);
  if (block.count == 1 || utf8_length(name) <= LONGEST_SPOKEN_BLOCK)
    return as_name(t->ctx, name);
  return format(t->ctx, "the block of %s", name_of(t, block.items[0]));
}

static void write_block(const Telling *t, Ints block) {
  for (int i = 0; i < block.count; i++) {
    int state = block.items[i], place = t->below.place[t->below.block_of.items[state]];
    mark(put_member(t->panel, t->below.number, state, place, name_of(t, state)), MARK_MADE);
  }
}

static Item head_row(const Telling *t, const char *note) {
  return put_round(t->panel, t->below.number, format(t->ctx, "Round %d", t->below.number), note);
}

static void tell_first_round(Telling *t, Ints block_of) {
  Context *ctx = t->ctx;
  Ints accepting = fa_all_accepting(ctx, t->fa), rejecting = ints_where(ctx, t->fa->accept, false);
  Question question = {
      .prompt = "Round 0 sorts the states by what they do with no input left. Which states go on "
                "the accepting side?",
      .hint = "The moves play no part yet. Look only at which states are marked as accepting."};
  int wrong = ask_set(t->trace, question, view_choices(t->view), accepting);
  if (wrong >= 0)
    explain(t->trace,
            ints_has(accepting, wrong) ? "%s is an accepting state, and it is missing."
                                       : "%s is not an accepting state, so it goes on the left.",
            name_of(t, wrong));

  t->below = row_new(ctx, 0, block_of);
  place_blocks(ctx, &t->below, rejecting);
  place_blocks(ctx, &t->below, accepting);
  head_row(t, "");
  write_block(t, ints_range(ctx, block_of.count));
  for (int i = 0; i < accepting.count; i++)
    view_mark_state(t->view, accepting.items[i], MARK_READ);
  if (accepting.count && rejecting.count)
    step(t->trace, "round 0",
         "The empty word tells rejecting states from accepting ones. So round 0 has two blocks: %s "
         "rejects, on the left, and %s accepts.",
         block_text(t, rejecting), block_text(t, accepting));
  else
    step(t->trace, "round 0", "%s state accepts, so round 0 has just one block.",
         accepting.count ? "Every" : "No");
}

static int target(const Telling *t, int state, int symbol) {
  return view_move(t->view, state, symbol).to;
}

// The first symbol that takes the two into different blocks of the row above, or -1.
static int parting_symbol(const Telling *t, int p, int q) {
  const int *block_of = t->above.block_of.items;
  for (int symbol = 0; symbol < symbol_count(t->ctx); symbol++)
    if (block_of[target(t, p, symbol)] != block_of[target(t, q, symbol)])
      return symbol;
  return -1;
}

static const char *parting_text(const Telling *t, int p, int q) {
  int symbol = parting_symbol(t, p, q);
  return format(t->ctx, "%s. In round %d, %s and %s are in different blocks",
                both_go_text(t->ctx, t->fa, p, q, symbol), t->above.number,
                name_of(t, target(t, p, symbol)), name_of(t, target(t, q, symbol)));
}

// "into {p,q} on a and into {r} on b"
static const char *destinations_text(const Telling *t, int state) {
  Context *ctx = t->ctx;
  if (symbol_count(ctx) > MOST_SYMBOLS_SPOKEN)
    return "into the same block as each other, whatever the symbol";
  Strings parts = {0};
  for (int symbol = 0; symbol < symbol_count(ctx); symbol++)
    PUSH(ctx, &parts,
         format(ctx, "into %s on %s",
                block_text(t, block_with(&t->above, target(t, state, symbol))),
                symbol_text(ctx, symbol)));
  return join_and(ctx, parts);
}

static void ask_who_parts(const Telling *t, Ints members, Ints leaving) {
  Context *ctx = t->ctx;
  int first = members.items[0];
  Choices *choices = choices_new(t->trace);
  Ints right = {0};
  for (int i = 0; i < members.count; i++) {
    view_offer(t->view, choices, members.items[i],
               member(t->panel, t->above.number, members.items[i]));
    if (ints_has(leaving, members.items[i]))
      PUSH(ctx, &right, i);
  }
  Ints others = {members.items + 1, members.count - 1, 0};
  const char *name = name_of(t, first);
  Question question = {
      .prompt = format(ctx, "Compare %s with %s. Which, if any, must part from %s in round %d?",
                       states_text(ctx, t->fa, others), name, name, t->below.number),
      .hint = format(ctx,
                     "For each symbol, find the block of round %d that %s goes into. A state parts "
                     "from %s if some symbol takes it into another block.",
                     t->above.number, name, name),
      .subject = member(t->panel, t->above.number, first)};
  int wrong = ask_set(t->trace, question, choices, right);
  if (wrong < 0)
    return;
  int state = members.items[wrong];
  if (state == first)
    explain(t->trace, "The others are being compared with %s. It cannot part from itself.", name);
  else if (ints_has(leaving, state))
    explain(t->trace, "%s, so %s must part from %s.", parting_text(t, first, state),
            name_of(t, state), name);
  else
    explain(t->trace,
            "%s and %s both go %s. Only the blocks of round %d count, so they stay "
            "together.",
            name, name_of(t, state), destinations_text(t, first), t->above.number);
}

static void mark_reading(const Telling *t, int state, int symbol) {
  view_mark_state(t->view, state, MARK_READ);
  view_mark_move(t->view, view_move(t->view, state, symbol), MARK_READ);
  mark(member(t->panel, t->above.number, target(t, state, symbol)), MARK_READ);
}

static void tell_together(const Telling *t, Ints members, const char *phase) {
  for (int i = 0; i < members.count; i++) {
    mark(member(t->panel, t->above.number, members.items[i]), MARK_READ);
    for (int symbol = 0; symbol < symbol_count(t->ctx); symbol++)
      view_mark_move(t->view, view_move(t->view, members.items[i], symbol), MARK_READ);
  }
  step(t->trace, phase, "%s %s go %s, so they stay together.", states_text(t->ctx, t->fa, members),
       members.count > 2 ? "all" : "both", destinations_text(t, members.items[0]));
}

static void tell_parting(const Telling *t, Ints staying, Ints leaving, const char *phase) {
  Context *ctx = t->ctx;
  int p = staying.items[0], q = leaving.items[0], symbol = parting_symbol(t, p, q);
  mark_reading(t, p, symbol);
  mark_reading(t, q, symbol);
  Ints likewise = {leaving.items + 1, leaving.count - 1, 0};
  Ints keeps = {staying.items + 1, staying.count - 1, 0};
  const char *also = !likewise.count ? ""
                     : likewise.count > 4
                         ? format(ctx, ", as do %d more states", likewise.count)
                         : format(ctx, ", as %s %s", likewise.count > 1 ? "do" : "does",
                                  states_text(ctx, t->fa, likewise));
  const char *rest = !keeps.count      ? "is left on its own"
                     : keeps.count > 4 ? format(ctx, "keeps the other %d states", keeps.count)
                                       : format(ctx, "keeps %s", states_text(ctx, t->fa, keeps));
  step(t->trace, phase, "%s, so %s parts from %s%s; %s %s.", parting_text(t, p, q), name_of(t, q),
       name_of(t, p), also, name_of(t, p), rest);
}

static void tell_block(const Telling *t, Ints members) {
  Context *ctx = t->ctx;
  const char *phase = format(ctx, "round %d", t->below.number);
  while (members.count > 1 && spend(ctx, (int64_t)members.count * symbol_count(ctx))) {
    Ints staying = block_with(&t->below, members.items[0]);
    Ints leaving = ints_without(ctx, members, staying);
    ask_who_parts(t, members, leaving);
    write_block(t, staying);
    if (leaving.count == 1)
      write_block(t, leaving);
    if (leaving.count)
      tell_parting(t, staying, leaving, phase);
    else
      tell_together(t, staying, phase);
    members = leaving;
  }
}

static void ask_whether_done(const Telling *t, bool done, const char *reason) {
  Question question = {
      .prompt = format(t->ctx, "Round %d is complete. Is another needed?", t->below.number),
      .hint = "Compare the last two rows, and see whether any block could still split."};
  if (t->below.number > 0 && ask_one(t->trace, question, t->yes_or_no, done) >= 0)
    explain(t->trace, "%s", reason);
}

// Opens the next row, each block's parts under it, and copies down the blocks of one state.
static void begin_round(Telling *t, Ints block_of) {
  Context *ctx = t->ctx;
  const char *reason =
      t->below.number == 0
          ? "Now look one symbol ahead."
          : format(ctx, "Round %d split a block, and that may force more splits.", t->below.number);
  ask_whether_done(t, false, reason);
  t->above = t->below;
  t->below = row_new(ctx, t->above.number + 1, block_of);
  mark(head_row(t, ""), MARK_MADE);
  bool has_single = false;
  for (int i = 0; i < t->above.order.count; i++) {
    Ints block = t->above.blocks.items[t->above.order.items[i]];
    place_blocks(ctx, &t->below, block);
    if (block.count == 1) {
      write_block(t, block);
      has_single = true;
    }
  }
  step(t->trace, format(ctx, "round %d", t->below.number),
       "%s In round %d, states stay together only if each symbol takes them into one block of "
       "round %d.%s",
       reason, t->below.number, t->above.number,
       has_single ? " Blocks of one state are copied down." : "");
}

static void tell_end(const Telling *t, bool all_single) {
  const char *reason =
      all_single
          ? "Every block holds a single state, so nothing is left to split."
          : format(t->ctx,
                   "Round %d is the same as round %d, so no later round could split anything.",
                   t->below.number, t->above.number);
  ask_whether_done(t, true, reason);
  mark(head_row(t, all_single ? "all single" : "no change"), MARK_MADE);
  for (int state = 0; state < fa_state_count(t->fa); state++)
    mark(member(t->panel, t->below.number, state), MARK_READ);
  step(t->trace, "stopping", "%s%s", reason,
       all_single ? "" : " Each block is a group of states that no word tells apart.");
}

void narrate_partition(const DfaView *view, Rounds rounds) {
  Telling t = {.ctx = view->trace->ctx,
               .trace = view->trace,
               .view = view,
               .fa = view->fa,
               .panel = partition_panel(view->trace, ROLE_WORK, "rounds", "Blocks"),
               .yes_or_no = choices_of(view->trace, "yes", "no")};
  int states = fa_state_count(t.fa), last = rounds.count - 1;
  tell_first_round(&t, rounds.items[0]);
  // By hand one sees that the last round is the last only by working it again.
  for (int round = 1; round <= rounds.count && t.below.blocks.count < states && !failed(t.ctx);
       round++) {
    begin_round(&t, rounds.items[round < last ? round : last]);
    for (int i = 0; i < t.above.order.count; i++)
      tell_block(&t, t.above.blocks.items[t.above.order.items[i]]);
  }
  tell_end(&t, t.below.blocks.count == states);
}
