// Retells the way from a cleaned grammar to Chomsky normal form. A copy of the grammar is mended in
// place: old bodies keep the numbers of their rules.
#include "methods/grammars/cnf/steps.h"

#include "kinds/grammar/panels.h"
#include "methods/grammars/cleaning/questions.h"

typedef struct {
  Context *ctx;
  Trace *trace;
  const Cnf *cnf;
  const Grammar *cleaned, *result;
  Panel source, form;
} Telling;

static Production old_rule(const Telling *t, int rule) {
  return t->cleaned->rules.items[rule];
}

static const char *with_body(const Telling *t, int rule, Ints body) {
  return production_text(t->ctx, t->result, (Production){old_rule(t, rule).head, body});
}

static void put_old_rule(Telling *t, int rule, Ints body) {
  mark(rule_item(t->source, t->cleaned, rule), MARK_READ);
  mark(put_production(t->form, t->result, (Production){old_rule(t, rule).head, body}, rule,
                      (Ints){0}),
       MARK_MADE);
}

static int rule_of_new(const Telling *t, int variable) {
  return grammar_rules_of(t->result, variable).items[0];
}

// Adds their rules to `made`.
static void put_new_variables(Telling *t, Ints variables, Ints *made) {
  for (int i = 0; i < variables.count && !failed(t->ctx); i++) {
    mark(put_variable(t->form, t->result, variables.items[i], ""), MARK_MADE);
    mark(put_rule(t->form, t->result, rule_of_new(t, variables.items[i])), MARK_MADE);
    PUSH(t->ctx, made, rule_of_new(t, variables.items[i]));
  }
}

static bool needs_stand_ins(const Telling *t, int rule) {
  return !ints_equal(old_rule(t, rule).body, t->cnf->mendings[rule].named);
}

static const char *shape_text(const Telling *t, int rule) {
  Ints body = old_rule(t, rule).body;
  if (body.count > 2)
    return format(t->ctx, "has %d symbols in its body, and two is the most allowed", body.count);
  if (needs_stand_ins(t, rule))
    return "has a terminal beside another symbol, and a terminal must stand alone";
  return body.count == 1 ? "is fine: its body is one terminal"
                         : "is fine: its body is two variables";
}

// Returns the rules that are not in the form yet.
static Ints tell_inspection(Telling *t) {
  Context *ctx = t->ctx;
  Ints faulty = {0};
  for (int rule = 0; rule < t->cleaned->rules.count; rule++)
    if (old_rule(t, rule).body.count > 2 || needs_stand_ins(t, rule))
      PUSH(ctx, &faulty, rule);
  Question question = {.prompt = "Which rules are not yet in Chomsky normal form?",
                       .hint =
                           "Only two kinds of body are allowed: one terminal, or two variables."};
  int wrong = ask_rules(t->trace, question, t->cleaned, rule_items(t->source, t->cleaned), faulty);
  if (wrong >= 0)
    explain(t->trace, "%s %s.", rule_text(ctx, t->cleaned, wrong), shape_text(t, wrong));
  put_grammar(t->form, t->cleaned);
  mark_rules(t->form, t->cleaned, faulty, MARK_READ);
  int fine = t->cleaned->rules.count - faulty.count;
  if (!t->cleaned->rules.count)
    step(t->trace, "what to mend",
         "No rule is left, because the grammar generates no word that has a symbol in it.");
  else if (!faulty.count)
    step(t->trace, "what to mend",
         "Every body is one terminal or two variables already, so there is nothing to mend.");
  else if (!fine)
    step(t->trace, "what to mend", "A body must be one terminal or two variables. %s mending.",
         by_count(faulty.count, "The only rule needs", "Every rule needs"));
  else
    step(t->trace, "what to mend",
         "A body must be one terminal or two variables. %s %s fine, and %s %s mending.",
         count_text(ctx, fine, "rule"), by_count(fine, "is", "are"), number_text(ctx, faulty.count),
         by_count(faulty.count, "needs", "need"));
  return faulty;
}

// Asks for the terminals that the rules `stand_ins` are for. Returns a wrong one, or -1.
static int ask_terminals(Telling *t, Question question, Ints stand_ins) {
  Context *ctx = t->ctx;
  Ints terminals = grammar_terminals(ctx, t->cleaned), right = {0};
  for (int i = 0; i < stand_ins.count; i++)
    PUSH(ctx, &right, rule_body(t->result, stand_ins.items[i]).items[0]);
  ints_sort(right);
  return ask_among(t->trace, question, terminal_choices(t->trace, terminals), terminals, right);
}

// The first rule that has the terminal inside a longer body, or -1.
static int first_need(const Telling *t, int terminal) {
  for (int rule = 0; rule < t->cleaned->rules.count; rule++)
    if (old_rule(t, rule).body.count > 1 && ints_find(old_rule(t, rule).body, terminal) >= 0)
      return rule;
  return -1;
}

static void ask_all_terminals(Telling *t, Ints stand_ins) {
  Question question = {
      .prompt = "Which terminals need a variable to stand in for them?",
      .hint = "A terminal is allowed only as a whole body. Look inside the longer ones."};
  int wrong = ask_terminals(t, question, stand_ins);
  if (wrong < 0)
    return;
  const char *name = grammar_symbol_text(t->ctx, t->result, wrong);
  int need = first_need(t, wrong);
  if (need >= 0)
    explain(t->trace, "%s is missing: it does not stand alone in %s.", name,
            rule_text(t->ctx, t->cleaned, need));
  else
    explain(t->trace, "%s only ever occurs as a whole body, which is allowed.", name);
}

static void ask_new_terminals(Telling *t, int rule, Ints stand_ins) {
  Question question = {.prompt = format(t->ctx, "Which terminals of %s need a new variable?",
                                        rule_text(t->ctx, t->cleaned, rule)),
                       .hint = "A stand-in that was made for an earlier rule can be used again.",
                       .subject = rule_item(t->form, t->cleaned, rule)};
  int wrong = ask_terminals(t, question, stand_ins);
  if (wrong < 0)
    return;
  int need = first_need(t, wrong);
  explain(t->trace, "%s %s.", grammar_symbol_text(t->ctx, t->result, wrong),
          need == rule ? "is missing: it does not stand alone here, and has no stand-in yet"
          : need >= 0 && need < rule ? "has a stand-in already, and one is enough"
                                     : "is not in this body");
}

static void tell_all_terminals(Telling *t, Ints faulty) {
  Ints made = {0};
  for (int i = 0; i < faulty.count && !failed(t->ctx); i++) {
    const Mending *mending = &t->cnf->mendings[faulty.items[i]];
    put_new_variables(t, mending->stand_ins, &made);
    if (needs_stand_ins(t, faulty.items[i]))
      put_old_rule(t, faulty.items[i], mending->named);
  }
  if (!made.count)
    return;
  ask_all_terminals(t, made);
  step(t->trace, "terminals",
       "Add %s, and write the new %s in every body of two or more symbols. A terminal that stands "
       "alone stays.",
       rules_text(t->ctx, t->result, made),
       by_count(made.count, "variable for that terminal", "variables for those terminals"));
}

static void tell_terminals(Telling *t, int rule, bool singly) {
  Context *ctx = t->ctx;
  const Mending *mending = &t->cnf->mendings[rule];
  Ints made = {0};
  put_new_variables(t, mending->stand_ins, &made);
  put_old_rule(t, rule, mending->named);
  if (singly && made.count)
    ask_new_terminals(t, rule, made);
  if (singly)
    step(t->trace, "mending", "%s has a terminal that is not alone. With %s, it becomes %s.",
         rule_text(ctx, t->cleaned, rule),
         made.count ? format(ctx, "the new %s %s", by_count(made.count, "rule", "rules"),
                             rules_text(ctx, t->result, made))
                    : "what was made for earlier rules",
         with_body(t, rule, mending->named));
}

// Offers every stretch that starts or ends the body, and asks for the one that is cut off.
static void ask_cut(Telling *t, int rule) {
  Context *ctx = t->ctx;
  Ints body = t->cnf->mendings[rule].named;
  bool by_tails = t->cnf->style == CNF_BY_TAILS;
  if (body.count > MOST_KEYS / 2)
    return;
  Grammar *offered = grammar_with_variables_of(ctx, t->result);
  Ints right = by_tails ? (Ints){body.items + 1, body.count - 1, 0} : (Ints){body.items, 2, 0};
  grammar_add_rule(ctx, offered, 0, right);
  for (int count = 1; count <= body.count; count++) {
    grammar_add_rule(ctx, offered, 0, (Ints){body.items, count, 0});
    grammar_add_rule(ctx, offered, 0, (Ints){body.items + body.count - count, count, 0});
  }
  Question question = {
      .prompt = format(
          ctx,
          by_tails
              ? "Splitting %s from the left end, which part gives way to one variable?"
              : "Grouping %s from the left, which part is the first to give way to one variable?",
          with_body(t, rule, body)),
      .hint = by_tails ? "The rule must come out with exactly two symbols, and its first one stays."
                       : "The new variable's own rule must be in the form at once.",
      .subject = rule_item(t->form, t->cleaned, rule)};
  int wrong = ask_body(t->trace, question, offered, 0, "is not a part at either end of this body.");
  if (wrong < 0)
    return;
  Ints part = rule_body(offered, wrong);
  const char *text = body_text(ctx, t->result, part);
  if (part.count == 1)
    explain(t->trace, "A variable for %s alone leaves the body as long as it was.", text);
  else if (part.count == body.count)
    explain(t->trace, "A variable for the whole body would only make a unit rule.");
  else if (part.count == right.count)
    allow_alternative(t->trace); // working from the other end leads to a normal form too
  else if (by_tails)
    explain(t->trace, "With one variable for %s, the body still has %d symbols.", text,
            body.count - part.count + 1);
  else
    explain(t->trace, "%s has %d symbols, too many for the body of the new variable.", text,
            part.count);
}

static void tell_cut(Telling *t, int rule, bool singly) {
  Context *ctx = t->ctx;
  const Mending *mending = &t->cnf->mendings[rule];
  bool by_tails = t->cnf->style == CNF_BY_TAILS;
  Ints made = {0};
  put_new_variables(t, mending->pieces, &made);
  put_old_rule(t, rule, mending->body);
  if (!singly)
    return;
  ask_cut(t, rule);
  int piece = variable_of(mending->body.items[by_tails]);
  const char *phase = by_tails ? "long bodies" : "mending";
  const char *before = with_body(t, rule, mending->named),
             *after = with_body(t, rule, mending->body);
  if (!made.count) {
    mark(rule_item(t->form, t->result, rule_of_new(t, piece)), MARK_READ);
    step(t->trace, phase,
         "In %s, %s already stands for %s. So it becomes %s, with no new variable.", before,
         variable_text(ctx, t->result, piece),
         body_text(ctx, t->result,
                   (Ints){mending->named.items + by_tails, mending->named.count - 1, 0}),
         after);
  } else {
    step(t->trace, phase, "%s is too long. %s: %s, with %s.", before,
         by_tails                   ? "Keep its first symbol and name the rest"
         : mending->named.count > 3 ? "Group the first two symbols, again and again"
                                    : "Group the first two symbols",
         after, rules_text(ctx, t->result, made));
  }
}

void narrate_cnf(Panel cleaned, Panel result, const Cnf *cnf) {
  Telling t = {.ctx = result.trace->ctx,
               .trace = result.trace,
               .cnf = cnf,
               .cleaned = cnf->cleaned,
               .result = cnf->result,
               .source = cleaned,
               .form = result};
  bool by_tails = cnf->style == CNF_BY_TAILS;
  Ints faulty = tell_inspection(&t);
  if (by_tails)
    tell_all_terminals(&t, faulty);
  int mended = 0;
  for (int i = 0; i < faulty.count && !failed(t.ctx); i++) {
    int rule = faulty.items[i];
    bool is_long = old_rule(&t, rule).body.count > 2, singly = mended < MOST_STEPS_ALIKE;
    if (!by_tails && needs_stand_ins(&t, rule))
      tell_terminals(&t, rule, singly);
    if (is_long)
      tell_cut(&t, rule, singly);
    mended += is_long || !by_tails;
  }
  if (mended > MOST_STEPS_ALIKE)
    step(t.trace, by_tails ? "long bodies" : "mending", "Do the same for the remaining %s.",
         count_text(t.ctx, mended - MOST_STEPS_ALIKE, "rule"));
}
