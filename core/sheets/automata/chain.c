// Judges equations and expressions by language. Each unknown is given its true language, so a line
// passes if it is true, however it was reached.
#include "sheets/automata/chain.h"

#include "algorithms/automata/compare.h"
#include "algorithms/expressions/as_fa.h"
#include "kinds/fa/text.h"
#include "sheets/margins.h"

typedef struct {
  Context *ctx;
  const Fa *wanted;
  SideList sides;
  bool has_parts; // expressions before the last may be for parts of the language
  // An unknown is the words that lead to its state, as in Arden's form, not those accepted from it.
  bool incoming;
} Chains;

// A move on an unknown becomes a copy of the automaton, entered or left at that state.
static const Fa *side_as_fa(const Chains *c, const Side *side) {
  Context *ctx = c->ctx;
  const Fa *outer = regex_as_fa(ctx, side->regex), *inner = c->wanted;
  if (!outer || !side->has_unknown)
    return outer;
  Fa *fa = fa_with_states_of(ctx, outer);
  for (int i = 0; i < outer->moves.count && !failed(ctx); i++) {
    Move move = outer->moves.items[i];
    int unknown = move.symbol - FIRST_UNKNOWN, first = fa_state_count(fa);
    if (unknown < 0) {
      fa_add_move(ctx, fa, move.from, move.symbol, move.to);
      continue;
    }
    fa_add_move(ctx, fa, move.from, EPSILON, first + (c->incoming ? inner->start : unknown));
    for (int state = 0; state < fa_state_count(inner); state++) {
      fa_add_state(ctx, fa, NULL, false);
      if (c->incoming ? state == unknown : inner->accept.items[state])
        fa_add_move(ctx, fa, first + state, EPSILON, move.to);
    }
    fa_add_moves_of(ctx, fa, inner, first);
  }
  return fa_finish(ctx, fa);
}

static int unknown_of(const Regex *regex) {
  return regex->kind == REGEX_SYMBOL ? regex->value - FIRST_UNKNOWN : -1;
}

// Positive if unknowns mostly stand before their coefficients, and negative if after.
static int leaning(const Regex *regex) {
  int count = regex->parts.count, sum = 0;
  if (regex->kind == REGEX_CONCAT)
    sum =
        (unknown_of(regex->parts.items[0]) >= 0) - (unknown_of(regex->parts.items[count - 1]) >= 0);
  for (int i = 0; i < count; i++)
    sum += leaning(regex->parts.items[i]);
  return sum;
}

// `head` starts the side's chain; it is NULL if the chain is about the whole language.
static Finding found_unequal(const Chains *c, const Side *head, const Side *side,
                             Comparison comparison) {
  Context *ctx = c->ctx;
  const char *word = word_text(ctx, comparison.witness);
  bool lacks = comparison.in_first;
  int state = head ? unknown_of(head->regex) : -1;
  const char *why = head ? format(ctx, "the one before does%s", lacks ? "" : " not")
                         : format(ctx, "%s is %sin the language", word, lacks ? "" : "not ");
  if (state >= 0)
    why = format(
        ctx,
        c->incoming ? "%s stands for the words that lead from the start to %s, and %s is %sone"
                    : "%s stands for the words that are accepted from %s, and %s is %sone",
        as_name(ctx, head->text), state_text(ctx, c->wanted, state), word, lacks ? "" : "not ");
  return with_witness(found_wrong(ctx, side->place, "This expression %s %s. But %s.",
                                  lacks ? "does not give" : "gives", word, why),
                      comparison.witness, lacks);
}

static bool is_last_chain(SideList sides, int first) {
  for (int i = first + 1; i < sides.count; i++)
    if (sides.items[i].starts_chain &&
        !(i + 1 == sides.count && unknown_of(sides.items[i].regex) >= 0))
      return false;
  return true;
}

// Other chains, such as an identity quoted on the way, need only hold in themselves.
static bool is_about_answer(const Chains *c, int first, bool finished) {
  SideList sides = c->sides;
  const Side *head = &sides.items[first];
  bool alone = first + 1 == sides.count || head[1].starts_chain;
  if (head->is_answer)
    return !first || is_last_chain(sides, first);
  if (c->has_parts && !is_last_chain(sides, first))
    return false;
  return alone ? unknown_of(head->regex) < 0
               : (!first || (c->has_parts && !finished)) && !head->has_unknown &&
                     !head[1].has_unknown;
}

static Finding judge_sides(const Chains *c) {
  Context *ctx = c->ctx;
  const Side *head = NULL;
  const Fa *meaning = NULL;
  bool finished = false;
  for (int i = 0; i < c->sides.count; i++) {
    const Side *side = &c->sides.items[i];
    const Fa *fa = side_as_fa(c, side);
    if (!fa)
      return (Finding){0};
    if (side->starts_chain) {
      head = is_about_answer(c, i, finished) ? NULL : side;
      meaning = head ? fa : c->wanted;
    }
    Comparison comparison =
        meaning == fa ? (Comparison){.equal = true} : fa_compare(ctx, meaning, fa);
    if (!comparison.equal)
      return found_unequal(c, head, side, comparison);
    if (!finished && !side->has_unknown && !side->regex->extended)
      finished = !head || fa_compare(ctx, c->wanted, fa).equal;
  }
  if (finished)
    return found_right(ctx, "%s has exactly the right words, of every length.",
                       c->sides.count > 1 ? "Every line holds, and your answer"
                                          : "Your expression");
  return found_unfinished(ctx, (Place){0},
                          "Every line holds, but none is yet a plain expression for the whole "
                          "language%s.",
                          c->incoming ? ": the sum of the accepting states" : "");
}

Finding judge_chains(Context *ctx, const Sheet *sheet, const Fa *wanted, bool has_unknowns) {
  const char *text = without_margins(ctx, sheet, IN_EQUATIONS);
  Chains chains = {ctx, wanted, read_chains(ctx, text, has_unknowns ? wanted : NULL), has_unknowns,
                   false};
  int lean = 0;
  bool any_unknown = false, by_name = false; // Arden's form calls an unknown by its state's name
  for (int i = 0; i < chains.sides.count && !failed(ctx); i++) {
    lean += leaning(chains.sides.items[i].regex);
    any_unknown |= chains.sides.items[i].has_unknown;
    int state = unknown_of(chains.sides.items[i].regex);
    by_name |= state >= 0 && same(chains.sides.items[i].text, fa_name(ctx, wanted, state));
  }
  if (failed(ctx))
    return (Finding){0};
  chains.incoming = lean ? lean > 0 : by_name;
  Finding finding = judge_sides(&chains);
  if (finding.standing != WORKING_WRONG || !any_unknown)
    return finding;
  chains.incoming = !chains.incoming;
  Finding other = judge_sides(&chains);
  bool gets_further = other.standing != WORKING_WRONG || other.place.line > finding.place.line;
  return other.standing == WORKING_RIGHT || (!lean && gets_further) ? other : finding;
}
