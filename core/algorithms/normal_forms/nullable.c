#include "algorithms/normal_forms/nullable.h"

#include "kinds/grammar/text.h"

Ints nullable_positions(Context *ctx, const Growth *nullable, Ints body) {
  Ints positions = {0};
  for (int at = 0; at < body.count; at++)
    if (is_found(nullable, body.items[at]))
      PUSH(ctx, &positions, at);
  return positions;
}

Ints body_without(Context *ctx, Ints body, Ints positions) {
  Ints rest = {0};
  for (int at = 0; at < body.count; at++)
    if (!ints_has(positions, at))
      PUSH(ctx, &rest, body.items[at]);
  spend(ctx, body.count);
  return rest;
}

// Counts before writing anything, so that a hopeless grammar is refused at once.
static bool check_size(Context *ctx, const Growth *nullable) {
  const Grammar *grammar = nullable->grammar;
  int64_t added = 0;
  for (int i = 0; i < grammar->rules.count; i++) {
    Production rule = grammar->rules.items[i];
    int count = nullable_positions(ctx, nullable, rule.body).count;
    int64_t choices = ((int64_t)1 << (count < 32 ? count : 32)) - 1;
    if (choices > LIMIT_STRUCK_BODIES)
      return fail(ctx, ERROR_LIMIT,
                  "A body of %s has %d nullable symbols, so it would be written out 2^%d times, "
                  "past the limit of %s. Split it into shorter bodies first.",
                  variable_text(ctx, grammar, rule.head), count, count,
                  number_text(ctx, LIMIT_STRUCK_BODIES));
    added += choices;
  }
  return added <= LIMIT_STRUCK_BODIES ||
         fail_limit(ctx, "bodies with symbols struck out", LIMIT_STRUCK_BODIES);
}

// Steps to the next choice from 0 to count - 1: by size, and within a size from the left.
static bool next_choice(Context *ctx, Ints *choice, int count) {
  int moving = choice->count - 1;
  while (moving >= 0 && choice->items[moving] == count - choice->count + moving)
    moving--;
  if (moving >= 0) {
    choice->items[moving]++;
    for (int i = moving + 1; i < choice->count; i++)
      choice->items[i] = choice->items[i - 1] + 1;
    return true;
  }
  *choice = ints_range(ctx, choice->count + 1);
  return choice->count <= count;
}

static void strike(Context *ctx, Nullable *removal, Striking striking, Ints positions,
                   bool keep_empty) {
  Ints choice = {0};
  do {
    Variant variant = {.rule = -1};
    for (int i = 0; i < choice.count; i++)
      PUSH(ctx, &variant.struck, positions.items[choice.items[i]]);
    variant.body = body_without(ctx, striking.source.body, variant.struck);
    int before = removal->written->rules.count;
    if (variant.body.count || keep_empty)
      variant.rule = grammar_add_rule(ctx, removal->written, striking.source.head, variant.body);
    variant.is_new = variant.rule == before;
    PUSH(ctx, &striking.variants, variant);
  } while (spend(ctx, 10) && next_choice(ctx, &choice, positions.count));
  PUSH(ctx, &removal->strikings, striking);
}

static void strike_all_at_once(Context *ctx, Nullable *removal, const Grammar *grammar) {
  removal->result = removal->written = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < grammar->rules.count && !failed(ctx); i++) {
    Production rule = grammar->rules.items[i];
    strike(ctx, removal, (Striking){.source = rule, .rule = i},
           nullable_positions(ctx, &removal->nullable, rule.body), false);
  }
}

// The first variable whose ε-rule is still there, with the start put off for as long as possible.
static int next_turn(Context *ctx, const Nullable *removal, const bool *done) {
  Ints candidates = removal->nullable.members;
  int turn = -1;
  for (int i = 0; i < candidates.count && spend(ctx, 1); i++) {
    int variable = candidates.items[i];
    if (done[variable] || grammar_find_rule(removal->written, variable, (Ints){0}) < 0)
      continue;
    turn = variable;
    if (variable != removal->written->start)
      break;
  }
  return turn;
}

static void strike_variable(Context *ctx, Nullable *removal, int variable, const bool *done) {
  int count = removal->written->rules.count;
  for (int i = 0; i < count && spend(ctx, 1 + rule_body(removal->written, i).count); i++) {
    Production rule = removal->written->rules.items[i];
    Ints positions = {0};
    for (int at = 0; at < rule.body.count; at++)
      if (rule.body.items[at] == variable_symbol(variable))
        PUSH(ctx, &positions, at);
    if (positions.count)
      strike(ctx, removal, (Striking){.source = rule, .rule = i, .variable = variable}, positions,
             !done[rule.head]);
  }
}

static void strike_one_per_round(Context *ctx, Nullable *removal, const Grammar *grammar) {
  Grammar *written = removal->written = grammar_copy(ctx, grammar);
  bool *done = NEW_ARRAY(ctx, bool, grammar_variable_count(grammar));
  for (int turn = next_turn(ctx, removal, done); turn >= 0; turn = next_turn(ctx, removal, done)) {
    done[turn] = true;
    PUSH(ctx, &removal->turns, turn);
    strike_variable(ctx, removal, turn, done);
  }
  Grammar *result = grammar_with_variables_of(ctx, grammar);
  for (int i = 0; i < written->rules.count && !failed(ctx); i++)
    if (rule_body(written, i).count)
      grammar_add_rule(ctx, result, written->rules.items[i].head, rule_body(written, i));
  removal->result = result;
}

Nullable *remove_nullable(Context *ctx, const Grammar *grammar, NullableMethod method) {
  Nullable *removal = NEW(ctx, Nullable);
  removal->method = method;
  removal->nullable = find_in_rounds(ctx, grammar, GOAL_EMPTY_WORD);
  if (check_size(ctx, &removal->nullable))
    (method == ALL_AT_ONCE ? strike_all_at_once : strike_one_per_round)(ctx, removal, grammar);
  return failed(ctx) ? NULL : removal;
}
