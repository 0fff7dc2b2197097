#include "algorithms/normal_forms/rewriting.h"

// An order is given up for the opposite one when it has made this many rules, or fewer whose
// bodies are so long that they fill as much memory.
enum { COMFORTABLE_RULES = 20000, MOST_RULES = 200000, SYMBOLS_PER_RULE = 25 };

typedef struct {
  Context *ctx;
  Rewriting *rewriting;
  RewritingNames names;
  int most_rules;
  int64_t symbols; // in the rules made so far
  Ints last_line;  // for each rule of the pool, the last line that took it
  int line_count;
  Ints body;
} Rewriter;

static bool going(const Rewriter *r) {
  return r->rewriting->pool->rules.count <= r->most_rules &&
         r->symbols <= (int64_t)SYMBOLS_PER_RULE * r->most_rules && spend(r->ctx, 1);
}

static Ints body_of(const Rewriter *r, int rule) {
  return rule_body(r->rewriting->pool, rule);
}

static Ints new_line(Rewriter *r) {
  r->line_count++;
  return (Ints){0};
}

// Adds head → front back to the newest line, unless it is there.
static void write_body(Rewriter *r, Ints *line, int head, Ints front, Ints back) {
  r->body.count = 0;
  ints_append(r->ctx, &r->body, front);
  ints_append(r->ctx, &r->body, back);
  int count = r->rewriting->pool->rules.count;
  int rule = grammar_add_rule(r->ctx, r->rewriting->pool, head, r->body);
  r->symbols += rule == count ? r->body.count : 0;
  while (r->last_line.count <= rule)
    PUSH(r->ctx, &r->last_line, 0);
  if (r->last_line.items[rule] != r->line_count)
    PUSH(r->ctx, line, rule);
  r->last_line.items[rule] = r->line_count;
}

static void record(Rewriter *r, Rewrite rewrite) {
  r->rewriting->lines.items[rewrite.head] = rewrite.after;
  PUSH(r->ctx, &r->rewriting->log, rewrite);
}

static void substitute(Rewriter *r, int head, int leading) {
  Ints before = r->rewriting->lines.items[head], source = r->rewriting->lines.items[leading];
  Ints after = new_line(r);
  for (int i = 0; i < before.count && going(r); i++) {
    Ints body = body_of(r, before.items[i]);
    if (leading_variable(body) != leading)
      write_body(r, &after, head, body, (Ints){0});
    else
      for (int k = 0; k < source.count && going(r); k++)
        write_body(r, &after, head, body_of(r, source.items[k]), body_tail(body));
  }
  record(r, (Rewrite){head, leading, -1, before, after, .other = source});
}

static int add_variable_for(Rewriter *r, int head) {
  Grammar *pool = r->rewriting->pool;
  PUSH(r->ctx, &r->rewriting->lines, (Ints){0});
  if (r->names == NAMES_KEPT)
    return grammar_fresh_variable(r->ctx, pool, grammar_variable_name(pool, head));
  return grammar_variable_count(pool) == r->rewriting->listed.count
             ? grammar_fresh_variable(r->ctx, pool, "X")
             : grammar_numbered_variable(r->ctx, pool, "X");
}

// The bodies as they are, and then each again with `fresh` at its end.
static Ints plain_then_extended(Rewriter *r, int head, Bodies bodies, int fresh) {
  Ints line = new_line(r), endings[] = {{0}, ints_of(r->ctx, variable_symbol(fresh))};
  for (int e = 0; e < COUNT_OF(endings); e++)
    for (int i = 0; i < bodies.count && going(r); i++)
      write_body(r, &line, head, bodies.items[i], endings[e]);
  return line;
}

static void unroll(Rewriter *r, int head) {
  Rewrite rewrite = {head, head, -1, .before = r->rewriting->lines.items[head]};
  for (int i = 0; i < rewrite.before.count && going(r); i++) {
    Ints body = body_of(r, rewrite.before.items[i]);
    if (leading_variable(body) == head)
      PUSH(r->ctx, &rewrite.alphas, body_tail(body));
    else
      PUSH(r->ctx, &rewrite.betas, body);
  }
  if (!rewrite.alphas.count)
    return;
  if (rewrite.betas.count) { // without one, the head derives no word and just loses its rules
    rewrite.fresh = add_variable_for(r, head);
    rewrite.after = plain_then_extended(r, head, rewrite.betas, rewrite.fresh);
    rewrite.other = plain_then_extended(r, rewrite.fresh, rewrite.alphas, rewrite.fresh);
    r->rewriting->lines.items[rewrite.fresh] = rewrite.other;
  }
  record(r, rewrite);
}

// The first place in the order, from `from` on, whose variable leads a body of `head`. If there is
// none, the number of places.
static int next_leader(const Rewriter *r, int head, int from) {
  Ints line = r->rewriting->lines.items[head];
  int count = r->rewriting->listed.count, least = count;
  for (int i = 0; i < line.count && going(r); i++) {
    int leading = leading_variable(body_of(r, line.items[i]));
    int place = leading >= 0 && leading < count ? rewriting_place(r->rewriting, leading) : count;
    if (place >= from && place < least)
      least = place;
  }
  return least;
}

static void substitute_before(Rewriter *r, int head, int end) {
  for (int place = next_leader(r, head, 0); place < end && going(r);
       place = next_leader(r, head, place + 1))
    substitute(r, head, rewriting_place(r->rewriting, place));
}

static void go_forwards(Rewriter *r) {
  for (int place = 0; place < r->rewriting->listed.count && going(r); place++) {
    int head = rewriting_place(r->rewriting, place);
    substitute_before(r, head, place);
    unroll(r, head);
  }
  r->rewriting->forward_count = r->rewriting->log.count;
}

// Without empty and unit rules no new variable ever leads a body, so they can all come last.
static void go_backwards(Rewriter *r) {
  int count = r->rewriting->listed.count;
  for (int place = count - 1; place >= 0 && going(r); place--)
    substitute_before(r, rewriting_place(r->rewriting, place), count);
  for (int fresh = count; fresh < r->rewriting->lines.count && going(r); fresh++)
    substitute_before(r, fresh, count);
}

static Grammar *relisted(Context *ctx, const Rewriting *rewriting, const Grammar *grammar,
                         RewritingNames names) {
  Grammar *first = NEW(ctx, Grammar);
  Ints listed = rewriting->listed;
  int *number = NEW_ARRAY(ctx, int, grammar_variable_count(grammar));
  for (int i = 0; i < listed.count; i++)
    number[listed.items[i]] =
        names == NAMES_KEPT
            ? grammar_variable(ctx, first, grammar_variable_name(grammar, listed.items[i]))
            : grammar_fresh_variable(ctx, first,
                                     format(ctx, "A%d", rewriting_place(rewriting, i) + 1));
  grammar_add_renumbered(ctx, first, grammar, number);
  return first;
}

static Rewriting *try_order(Rewriter r, const Grammar *grammar, RewritingGoal goal, bool reversed) {
  Context *ctx = r.ctx;
  Rewriting *rewriting = r.rewriting = NEW(ctx, Rewriting);
  rewriting->listed = grammar_listed_variables(ctx, grammar);
  rewriting->reversed = reversed;
  rewriting->first = relisted(ctx, rewriting, grammar, r.names);
  rewriting->pool = grammar_copy(ctx, rewriting->first);
  for (int variable = 0; variable < rewriting->listed.count; variable++)
    PUSH(ctx, &rewriting->lines, grammar_rules_of(rewriting->first, variable));
  r.most_rules += grammar->rules.count;
  go_forwards(&r);
  if (goal == UNTIL_TERMINALS_LEAD)
    go_backwards(&r);
  return going(&r) ? rewriting : NULL;
}

// Any order is right, but the sizes of their results can differ a thousandfold.
Rewriting *rewrite_grammar(Context *ctx, const Grammar *grammar, RewritingNames names,
                           RewritingGoal goal) {
  static const int allowances[] = {COMFORTABLE_RULES, MOST_RULES};
  for (int i = 0; i < 2 * COUNT_OF(allowances) && !failed(ctx); i++) {
    Rewriter rewriter = {.ctx = ctx, .names = names, .most_rules = allowances[i / 2]};
    Rewriting *rewriting = try_order(rewriter, grammar, goal, i % 2);
    if (rewriting)
      return rewriting;
  }
  fail_limit(ctx, "rules made by substitution, or fewer if they are very long", MOST_RULES);
  return NULL;
}

Rewriting *rewrite_if_small(Context *ctx, const Grammar *grammar, int most_rules) {
  Rewriter rewriter = {.ctx = ctx, .names = NAMES_KEPT, .most_rules = most_rules};
  return try_order(rewriter, grammar, UNTIL_TERMINALS_LEAD, false);
}

Grammar *rewriting_result(Context *ctx, const Rewriting *rewriting) {
  Grammar *result = grammar_with_variables_of(ctx, rewriting->pool);
  for (int head = 0; head < rewriting->lines.count; head++) {
    Ints line = rewriting->lines.items[head];
    for (int i = 0; i < line.count && !failed(ctx); i++)
      grammar_add_rule(ctx, result, head, rule_body(rewriting->pool, line.items[i]));
  }
  return failed(ctx) ? NULL : result;
}
