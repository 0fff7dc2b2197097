// Finds the state to blame in a wrong automaton, by running it side by side with the minimal DFA
// of the language. That tells, for each of the student's states, what the words that reach it
// ought to go on to do. Costs the product of the two sizes.
#include "algorithms/automata/compare.h"
#include "algorithms/automata/hopcroft.h"
#include "algorithms/automata/run.h"
#include "algorithms/automata/subset.h"
#include "kinds/fa/text.h"
#include "languages/grading/hints.h"

enum { LONGEST_ROUTE_SHOWN = 10 };

// The student's machine can be in `state` while the minimal DFA is in `ideal`.
typedef struct {
  int state, ideal;
  int parent, symbol; // how the first word to get here did; the start has no parent
  int word;           // visits by the same word have the same number
} Visit;

typedef struct {
  Context *ctx;
  const Mistake *mistake;
  const Fa *fa;
  const Dfa *ideal;
  Interner seen;
  VEC(Visit) visits; // in the order of their words
} Survey;

static void add_visit(Survey *s, Visit visit) {
  Ints key = {(int[]){visit.state, visit.ideal}, 2, 2};
  if (spend(s->ctx, 8) && intern_ints(s->ctx, &s->seen, key) == s->visits.count)
    PUSH(s->ctx, &s->visits, visit);
}

static void follow(Survey *s, int parent, int symbol, int word) {
  Visit from = s->visits.items[parent];
  int ideal = symbol == EPSILON ? from.ideal : dfa_next(s->ideal, from.ideal, symbol);
  Moves moves = fa_moves_on(s->fa, from.state, symbol);
  for (int m = 0; m < moves.count; m++)
    add_visit(s, (Visit){moves.items[m].to, ideal, parent, symbol, word});
}

static void follow_empty_moves(Survey *s, int word) {
  for (int at = word; at < s->visits.count && spend(s->ctx, 1); at++)
    follow(s, at, EPSILON, word);
}

// Breadth first, a word at a time. A word is numbered by the first visit that it makes.
static void explore(Survey *s) {
  Ints symbols = names_in_order(s->ctx, s->ctx->alphabet);
  add_visit(s, (Visit){s->fa->start, s->ideal->start, -1, EPSILON, 0});
  follow_empty_moves(s, 0);
  for (int first = 0, end = 0; first < s->visits.count; first = end) {
    while (end < s->visits.count && s->visits.items[end].word == first)
      end++;
    for (int i = 0; i < symbols.count && spend(s->ctx, end - first); i++) {
      int word = s->visits.count;
      for (int at = first; at < end; at++)
        follow(s, at, symbols.items[i], word);
      follow_empty_moves(s, word);
    }
  }
}

// The visits from the start to this one.
static Ints route_to(const Survey *s, int visit) {
  Ints backwards = {0};
  for (int at = visit; at >= 0; at = s->visits.items[at].parent)
    PUSH(s->ctx, &backwards, at);
  return ints_reversed(s->ctx, backwards);
}

static Ints word_of(const Survey *s, int visit) {
  Ints route = route_to(s, visit), word = {0};
  for (int i = 0; i < route.count; i++)
    if (s->visits.items[route.items[i]].symbol != EPSILON)
      PUSH(s->ctx, &word, s->visits.items[route.items[i]].symbol);
  return word;
}

// The first visit to the state by a word that is in the language, or is not; -1 if there is none.
static int first_visit(const Survey *s, int state, bool in_language) {
  for (int at = 0; at < s->visits.count && spend(s->ctx, 1); at++)
    if (s->visits.items[at].state == state &&
        s->ideal->accept.items[s->visits.items[at].ideal] == in_language)
      return at;
  return -1;
}

static Hint pointing_at(const Survey *s, int state, const char *text) {
  return (Hint){text, fa_name(s->ctx, s->fa, state)};
}

static Hint wrong_mark(const Survey *s, int state) {
  return pointing_at(s, state,
                     format(s->ctx,
                            s->mistake->should_accept
                                ? "Every word that leads to %s is in the language, yet it is not "
                                  "an accepting state."
                                : "No word that leads to %s is in the language, yet it is an "
                                  "accepting state.",
                            state_text(s->ctx, s->fa, state)));
}

// Two visits to one state, by words that the language treats differently.
static Hint confusion(const Survey *s, int earlier, int later) {
  Context *ctx = s->ctx;
  const Fa *ideal = dfa_as_fa(ctx, s->ideal);
  if (!ideal)
    return (Hint){0};
  Fa after_earlier = *ideal, after_later = *ideal;
  after_earlier.start = s->visits.items[earlier].ideal;
  after_later.start = s->visits.items[later].ideal;
  Comparison apart = fa_compare(ctx, &after_earlier, &after_later);
  Ints first = word_of(s, earlier), second = word_of(s, later), ending = apart.witness;
  int state = s->visits.items[later].state;
  return pointing_at(
      s, state,
      format(
          ctx,
          "%s and %s both lead to %s, so your machine cannot tell them apart. But it must: %s%s is "
          "in the language and %s is not.",
          word_text(ctx, first), word_text(ctx, second), state_text(ctx, s->fa, state),
          ending.count ? format(ctx, "with %s added, ", word_text(ctx, ending)) : "",
          word_text(ctx, ints_joined(ctx, apart.in_first ? first : second, ending)),
          word_text(ctx, ints_joined(ctx, apart.in_first ? second : first, ending))));
}

// Words both in and out of the language end at `state`. The trouble starts at the first state on
// their way that an earlier word, with a different future, has claimed.
static Hint first_confusion(const Survey *s, int state) {
  int *claimed_by = NEW_ARRAY(s->ctx, int, fa_state_count(s->fa));
  for (int at = s->visits.count - 1; at >= 0; at--)
    claimed_by[s->visits.items[at].state] = at;
  bool witness_side = s->mistake->should_accept;
  int ends[] = {first_visit(s, state, witness_side), first_visit(s, state, !witness_side)};
  for (int i = 0; i < COUNT_OF(ends); i++) {
    Ints route = route_to(s, ends[i]);
    for (int r = 0; r < route.count; r++) {
      int claimant = claimed_by[s->visits.items[route.items[r]].state];
      if (claimant != route.items[r])
        return confusion(s, claimant, route.items[r]);
    }
  }
  return (Hint){0}; // only after a failure: two visits cannot both be the state's first
}

static Hint stray_path(const Survey *s, int state) {
  Context *ctx = s->ctx;
  Ints route = route_to(s, first_visit(s, state, false));
  Strings names = {0};
  for (int i = 0; i < route.count; i++)
    PUSH(ctx, &names, state_text(ctx, s->fa, s->visits.items[route.items[i]].state));
  const char *name = state_text(ctx, s->fa, state);
  return pointing_at(
      s, state,
      format(ctx,
             "One accepting path is enough, and on %s your machine can %s. But %s also ends at %s, "
             "and is in the language. The two need different states to end in.",
             word_text(ctx, s->mistake->witness),
             route.count == 1 || route.count > LONGEST_ROUTE_SHOWN
                 ? format(ctx, "end at %s", name)
                 : format(ctx, "go %s", join(ctx, names, " → ")),
             word_text(ctx, word_of(s, first_visit(s, state, true))), name));
}

static Hint falls_short(const Survey *s, Ints ends) {
  Context *ctx = s->ctx;
  int state = ends.items[ends.count - 1];
  return pointing_at(
      s, state,
      format(
          ctx,
          "On %s your machine can end only at %s. Making %s accept would let in %s, which is not "
          "in the language, so a path is missing.",
          word_text(ctx, s->mistake->witness), states_text(ctx, s->fa, ends),
          state_text(ctx, s->fa, state), word_text(ctx, word_of(s, first_visit(s, state, false)))));
}

static Hint dead_end(const Survey *s, Ints states, int position) {
  Context *ctx = s->ctx;
  Ints witness = s->mistake->witness, read = word_part(witness, 0, position);
  const char *when =
      position ? format(ctx, "After %s", word_text(ctx, read)) : "Before it reads anything,";
  const char *on = symbol_text(ctx, witness.items[position]);
  const char *where = states_text(ctx, s->fa, states);
  return pointing_at(
      s, states.items[states.count - 1],
      states.count == 1
          ? format(ctx, "%s your machine is in %s, which has no move on %s. The run dies there.",
                   when, where, on)
          : format(ctx, "%s your machine can be in %s, and none has a move on %s. Every path dies.",
                   when, where, on));
}

// The witness is read to its end, and leaves the machine in the states `ends`.
static Hint wrong_ending(Survey *s, Ints ends) {
  Context *ctx = s->ctx;
  const Dfa *reference = determinize(ctx, s->mistake->reference);
  s->ideal = reference ? dfa_minimal(ctx, reference) : NULL;
  if (s->ideal)
    explore(s);
  if (failed(ctx))
    return (Hint){0};
  bool should_accept = s->mistake->should_accept;
  Ints suspects = should_accept ? ends : fa_accepting(ctx, s->fa, ends);
  for (int i = 0; i < suspects.count; i++)
    if (first_visit(s, suspects.items[i], !should_accept) < 0)
      return wrong_mark(s, suspects.items[i]);
  if (fa_is_deterministic(s->fa) && !s->fa->declared_nfa)
    return first_confusion(s, suspects.items[0]);
  return should_accept ? falls_short(s, ends) : stray_path(s, suspects.items[0]);
}

Hint automaton_hint(Context *ctx, const Mistake *mistake) {
  Survey s = {.ctx = ctx, .mistake = mistake, .fa = mistake->fa};
  Fa without_trap = *mistake->fa;
  without_trap.declared_nfa = true;
  const FaRun *run = fa_run(ctx, &without_trap, (Word){.symbols = mistake->witness});
  if (!run)
    return (Hint){0};
  for (int i = 1; i < run->path.count; i++)
    if (!run->path.items[i].count)
      return dead_end(&s, run->path.items[i - 1], i - 1);
  Ints ends = run->path.items[run->path.count - 1];
  if (!fa_all_accepting(ctx, s.fa).count)
    return pointing_at(&s, ends.items[0],
                       format(ctx, "None of your states accepts. On %s the machine can end at %s.",
                              word_text(ctx, mistake->witness),
                              state_text(ctx, s.fa, ends.items[0])));
  return wrong_ending(&s, ends);
}
