#include "methods/finite/minimize/merging/merging.h"

#include "algorithms/automata/useful.h"
#include "base/names.h"

enum { LONGEST_SET_NAME = 24 };

Prepared *prepare_nfa(Context *ctx, const Fa *nfa) {
  Subsets *subsets = subset_construction(ctx, nfa);
  if (!subsets)
    return NULL;
  subsets_name(subsets, NAMED_BY_LETTERS);
  Prepared *prepared = NEW(ctx, Prepared);
  *prepared = (Prepared){.given = nfa, .subsets = subsets, .dfa = &subsets->dfa, .trap = -1};
  return failed(ctx) ? NULL : prepared;
}

static Fa *without_unreachable(Context *ctx, const Fa *fa, Ints *dropped) {
  const bool *reached = fa_reached_from(ctx, fa, ints_of(ctx, fa->start));
  int *renumbered = NEW_ARRAY(ctx, int, fa_state_count(fa));
  Fa *kept = NEW(ctx, Fa);
  for (int state = 0; state < fa_state_count(fa); state++)
    if (reached[state])
      renumbered[state] = fa_add_state(ctx, kept, fa_name(ctx, fa, state), fa->accept.items[state]);
    else
      PUSH(ctx, dropped, state);
  kept->start = renumbered[fa->start];
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    if (reached[move.from])
      fa_add_move(ctx, kept, renumbered[move.from], move.symbol, renumbered[move.to]);
  }
  return fa_finish(ctx, kept);
}

Prepared *prepare_dfa(Context *ctx, const Fa *deterministic) {
  Prepared *prepared = NEW(ctx, Prepared);
  prepared->given = deterministic;
  // Dropping comes first: a move missing from an unreachable state needs no trap.
  const Fa *kept = without_unreachable(ctx, deterministic, &prepared->dropped);
  prepared->dfa = kept ? dfa_with_trap(ctx, kept) : NULL;
  if (!prepared->dfa)
    return NULL;
  prepared->trap = fa_is_complete(ctx, kept) ? -1 : fa_state_count(kept);
  return prepared;
}

Groups groups_of(Context *ctx, Ints classes) {
  Groups groups = {0};
  for (int state = 0; state < classes.count; state++) {
    if (classes.items[state] == groups.count)
      PUSH(ctx, &groups, (Ints){0});
    PUSH(ctx, &groups.items[classes.items[state]], state);
  }
  return groups;
}

// NULL if it would be too long to stand in a circle.
static const char *short_set_name(Context *ctx, const Dfa *dfa, Ints members) {
  if (members.count > LONGEST_SET_NAME)
    return NULL;
  Strings names = {0};
  for (int i = 0; i < members.count; i++)
    PUSH(ctx, &names, dfa->names.items[members.items[i]]);
  const char *name = format(ctx, "{%s}", join(ctx, names, ","));
  return utf8_length(name) <= LONGEST_SET_NAME ? name : NULL;
}

static Strings merged_names(Context *ctx, const Dfa *dfa, Groups groups) {
  if (groups.count == dfa_state_count(dfa))
    return dfa->names;
  Names taken = {0};
  bool as_sets = true;
  for (int i = 0; i < groups.count && spend(ctx, 20); i++)
    if (groups.items[i].count == 1)
      names_add(ctx, &taken, dfa->names.items[groups.items[i].items[0]]);
    else
      as_sets = as_sets && short_set_name(ctx, dfa, groups.items[i]);
  Strings names = {0};
  for (int i = 0; i < groups.count && spend(ctx, 20); i++) {
    Ints members = groups.items[i];
    const char *name = dfa->names.items[members.items[0]];
    if (members.count > 1) {
      name = as_sets ? short_set_name(ctx, dfa, members) : format(ctx, "[%s]", name);
      name = name_fresh(ctx, &taken, name);
      names_add(ctx, &taken, name);
    }
    PUSH(ctx, &names, name);
  }
  return names;
}

Dfa *dfa_merged(Context *ctx, const Dfa *dfa, Ints classes) {
  if (failed(ctx))
    return NULL;
  Dfa *merged = NEW(ctx, Dfa);
  *merged = (Dfa){.symbol_count = dfa->symbol_count, .start = classes.items[dfa->start]};
  for (int state = 0; state < classes.count && spend(ctx, dfa->symbol_count); state++) {
    if (classes.items[state] < dfa_state_count(merged))
      continue; // the first member has spoken for the class
    PUSH(ctx, &merged->accept, dfa->accept.items[state]);
    for (int symbol = 0; symbol < dfa->symbol_count; symbol++)
      PUSH(ctx, &merged->next, classes.items[dfa_next(dfa, state, symbol)]);
  }
  merged->names = merged_names(ctx, dfa, groups_of(ctx, classes));
  return failed(ctx) ? NULL : merged;
}
