// From the rules as written to a table of plain moves.
//
// A wildcard ranges over the symbols that can be on its tape: those that the machine names, those
// of the input, and those that some move writes. A move may write a new one (a new mix of tracks),
// so the moves are worked out again until none does. Each round costs states × rules ×
// symbols^tapes at worst, and a machine without wildcards takes one round, linear in its rules.
#include "kinds/tm/machine/frames.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  int rule;
  int64_t precision;
} RankedRule;

typedef VEC(RankedRule) RankedRules;

typedef struct {
  Context *ctx;
  const Tm *tm;
  TmTable *table;
  Matcher matcher;
  StateFinder finder;
  Names families;
  VEC(RankedRules) rules_of; // for each family of states, the most precise first
  Ints possible[MOST_TAPES]; // the symbols that can be on each tape
  bool (*is_possible)[LIMIT_SYMBOLS];
  bool grew;
  VEC(int64_t) precision_in; // for each situation, that of the rules which apply
} Expansion;

static void allow(Expansion *expansion, int tape, int symbol) {
  if (expansion->is_possible[tape][symbol])
    return;
  expansion->is_possible[tape][symbol] = expansion->grew = true;
  PUSH(expansion->ctx, &expansion->possible[tape], symbol);
}

// Whatever is named for the first track of the first tape could also be input.
static void allow_named(Expansion *expansion, int tape, TmTerm term) {
  if (tm_term_is_plain(term))
    allow(expansion, tape, symbol_for(&expansion->matcher, term, BLANK));
  int parts = term.kind == TERM_TUPLE ? !tape : term.count;
  for (int i = 0; i < parts && spend(expansion->ctx, 10); i++)
    allow_named(expansion, tape, term.parts[i]);
}

static void allow_first_symbols(Expansion *expansion, TmTerms input) {
  Context *ctx = expansion->ctx;
  const Tm *tm = expansion->tm;
  for (int tape = 0; tape < tm->tapes; tape++)
    allow_named(expansion, tape, tm_name_term(tm->blank));
  for (int i = 0; i < tm->alphabet.count; i++)
    allow_named(expansion, 0, tm->alphabet.items[i]);
  for (int i = 0; i < tm->symbols.count; i++)
    allow_named(expansion, 0, tm->symbols.items[i]);
  for (int i = 0; i < tm->rules.count && spend(ctx, 20); i++)
    for (int tape = 0; tape < tm->tapes; tape++) {
      allow_named(expansion, tape, tm->rules.items[i].read.items[tape]);
      if (tm_term_is_plain(tm->rules.items[i].write.items[tape]))
        allow_named(expansion, tape, tm->rules.items[i].write.items[tape]);
    }
  for (int i = 0; i < input.count && spend(ctx, 5); i++) {
    int symbol = symbol_for(&expansion->matcher, input.items[i], BLANK);
    PUSH(ctx, &expansion->table->input, symbol);
    allow(expansion, 0, symbol);
  }
}

static int most_precise_first(const void *a, const void *b) {
  const RankedRule *first = a, *second = b;
  if (first->precision != second->precision)
    return first->precision > second->precision ? -1 : 1;
  return first->rule - second->rule;
}

static void rank_rules(Expansion *expansion) {
  Context *ctx = expansion->ctx;
  const Tm *tm = expansion->tm;
  for (int i = 0; i < tm->rules.count && spend(ctx, 50); i++) {
    const TmRule *rule = &tm->rules.items[i];
    int family =
        names_add(ctx, &expansion->families, tm_family_key(ctx, rule->routine, rule->from));
    if (family == expansion->rules_of.count)
      PUSH(ctx, &expansion->rules_of, (RankedRules){0});
    PUSH(ctx, &expansion->rules_of.items[family], (RankedRule){i, rule_precision(ctx, tm, rule)});
  }
  for (int i = 0; i < expansion->rules_of.count; i++)
    qsort(expansion->rules_of.items[i].items, (size_t)expansion->rules_of.items[i].count,
          sizeof(RankedRule), most_precise_first);
}

static bool do_the_same(const Tm *tm, const TmMove *a, const TmMove *b) {
  return a->to == b->to && memcmp(a->write, b->write, sizeof a->write) == 0 &&
         memcmp(tm->rules.items[a->rule].shift, tm->rules.items[b->rule].shift,
                sizeof tm->rules.items->shift) == 0;
}

// Puts the move last among those of its situation, unless one of them does the same.
static void add_move(Expansion *expansion, int situation, TmMove move) {
  TmTable *table = expansion->table;
  int *link = &table->first_move.items[situation];
  TmMove *last = NULL;
  for (; *link != NO_MOVE; link = &last->other) {
    last = &table->moves.items[*link];
    if (do_the_same(expansion->tm, last, &move) || !spend(expansion->ctx, 2))
      return;
  }
  if (last) {
    last->is_choice = move.is_choice = true;
    table->deterministic = false;
  }
  *link = table->moves.count;
  PUSH(expansion->ctx, &table->moves, move);
  if (table->moves.count > LIMIT_TM_MOVES)
    fail_limit(expansion->ctx, "rules, with wildcards and calls written out", LIMIT_TM_MOVES);
}

// The rule matches the situation in `key`, and the matcher holds its variables.
static void apply_rule(Expansion *expansion, RankedRule ranked, int *key) {
  Context *ctx = expansion->ctx;
  TmTable *table = expansion->table;
  int tapes = expansion->tm->tapes;
  int situation = intern_ints(ctx, &table->situations, (Ints){key, 1 + tapes, 1 + tapes});
  if (situation == table->first_move.count) {
    PUSH(ctx, &table->first_move, NO_MOVE);
    PUSH(ctx, &expansion->precision_in, ranked.precision);
  }
  if (!spend(ctx, 20) || ranked.precision < expansion->precision_in.items[situation])
    return;
  const TmRule *rule = &expansion->tm->rules.items[ranked.rule];
  TmMove move = {.from = key[0], .rule = ranked.rule, .other = NO_MOVE};
  for (int tape = 0; tape < tapes; tape++) {
    move.read[tape] = (uint16_t)key[1 + tape];
    move.write[tape] =
        (uint16_t)symbol_for(&expansion->matcher, rule->write.items[tape], key[1 + tape]);
    allow(expansion, tape, move.write[tape]);
  }
  TmState from = table->states.items[move.from];
  TmTerm target = state_for(&expansion->matcher, rule->to, from.term);
  Matcher apart = expansion->matcher; // the caller still needs the variables
  move.to = find_state(&expansion->finder, from.frame, target);
  memcpy(expansion->matcher.variables, apart.variables, sizeof apart.variables);
  add_move(expansion, situation, move);
}

// Tries every symbol that the rule could read on this tape and on those after it.
static void try_symbols(Expansion *expansion, RankedRule ranked, int *key, int tape) {
  if (tape == expansion->tm->tapes) {
    apply_rule(expansion, ranked, key);
    return;
  }
  Matcher *matcher = &expansion->matcher;
  TmTerm pattern = expansion->tm->rules.items[ranked.rule].read.items[tape];
  if (tm_term_is_plain(pattern)) {
    key[1 + tape] = symbol_for(matcher, pattern, BLANK);
    try_symbols(expansion, ranked, key, tape + 1);
    return;
  }
  int bound = matcher->bound;
  for (int i = 0; i < expansion->possible[tape].count && !failed(expansion->ctx); i++) {
    key[1 + tape] = expansion->possible[tape].items[i];
    matcher->bound = bound;
    if (symbol_matches(matcher, pattern, key[1 + tape]))
      try_symbols(expansion, ranked, key, tape + 1);
  }
}

static void add_moves_of(Expansion *expansion, int number) {
  Context *ctx = expansion->ctx;
  TmState state = expansion->table->states.items[number];
  TmNode node = expansion->tm->nodes.items[state.node];
  int family = names_find(&expansion->families, tm_family_key(ctx, node.routine, state.term));
  if (family < 0 || node.reject)
    return;
  RankedRules rules = expansion->rules_of.items[family];
  int key[1 + MOST_TAPES] = {number};
  for (int i = 0; i < rules.count && spend(ctx, 2); i++)
    if (state_matches(&expansion->matcher, expansion->tm->rules.items[rules.items[i].rule].from,
                      state.term))
      try_symbols(expansion, rules.items[i], key, 0);
}

static void add_all_moves(Expansion *expansion) {
  TmTable *table = expansion->table;
  table->situations = (Interner){0};
  table->moves.count = table->first_move.count = expansion->precision_in.count = 0;
  table->deterministic = true;
  expansion->grew = false;
  for (int state = 0; state < table->states.count && spend(expansion->ctx, 30); state++)
    add_moves_of(expansion, state);
}

static void describe_symbols(const Expansion *expansion) {
  TmTable *table = expansion->table;
  for (int tape = 0; tape < expansion->tm->tapes; tape++)
    for (int i = 0; i < expansion->possible[tape].count; i++) {
      int number = expansion->possible[tape].items[i];
      TmSymbol *symbol = &table->symbols.items[number];
      symbol->on_first_tape = symbol->on_first_tape || !tape;
      table->spaced =
          table->spaced || (symbol->tracks[0] == number && utf8_length(symbol->name) > 1);
    }
}

TmTable *tm_expand(Context *ctx, const Tm *tm, TmTerms input) {
  TmTable *table = NEW(ctx, TmTable);
  table->tm = tm;
  Expansion expansion = {
      .ctx = ctx, .tm = tm, .table = table, .matcher = {.ctx = ctx, .table = table}};
  expansion.finder.matcher = &expansion.matcher;
  expansion.is_possible = arena_alloc(ctx->arena, (size_t)tm->tapes, sizeof *expansion.is_possible);
  allow_first_symbols(&expansion, input);
  rank_rules(&expansion);
  find_written_states(&expansion.finder);
  while (expansion.grew && !failed(ctx))
    add_all_moves(&expansion);
  if (failed(ctx))
    return NULL;
  describe_symbols(&expansion);
  tm_index_moves(ctx, table);
  return failed(ctx) ? NULL : table;
}
