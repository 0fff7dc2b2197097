// "Which bodies does this one turn into?", for both methods of removing ε-rules.
#include "kinds/grammar/text.h"
#include "methods/grammars/cleaning/questions.h"
#include "methods/grammars/remove_nullable/steps.h"

// Dropping C → C is as right as keeping it, so it is not among the choices.
static int offer(Context *ctx, Grammar *offered, int head, Ints body) {
  return is_idle_rule((Production){head, body}) ? -1 : grammar_add_rule(ctx, offered, head, body);
}

static bool leaves_head_alone(const Striking *striking) {
  for (int i = 0; i < striking->variants.count; i++)
    if (is_idle_rule((Production){striking->source.head, striking->variants.items[i].body}))
      return true;
  return false;
}

static const char *missing_text(Context *ctx, const Grammar *grammar, const Striking *striking,
                                Ints body) {
  const Variant *variant = striking->variants.items;
  while (!ints_equal(variant->body, body))
    variant++;
  const char *text = body_text(ctx, grammar, body);
  if (!variant->struck.count)
    return format(ctx, "%s itself is missing. A nullable variable may vanish, but it need not.",
                  text);
  Strings struck = {0};
  for (int i = 0; i < variant->struck.count; i++)
    PUSH(ctx, &struck,
         grammar_symbol_text(ctx, grammar, striking->source.body.items[variant->struck.items[i]]));
  return format(ctx, "%s is missing: it is what is left when %s %s.", text, join_and(ctx, struck),
                by_count(struck.count, "vanishes", "vanish"));
}

static const char *extra_text(Context *ctx, const Nullable *removal, const Striking *striking,
                              Ints body, Ints fixed) {
  const Grammar *grammar = removal->written;
  const char *head = variable_text(ctx, grammar, striking->source.head);
  if (!body.count && !fixed.count)
    return removal->method == ALL_AT_ONCE
               ? "Striking out everything leaves an empty body, and those are what we are getting "
                 "rid of."
               : format(ctx, "%s has had its round, so it never gets an empty body again.", head);
  Ints source = striking->source.body;
  int lost = 0;
  while (body.count &&
         !ints_equal(body, body_without(ctx, source, ints_of(ctx, fixed.items[lost]))))
    lost++;
  int symbol = source.items[fixed.items[lost]];
  return format(ctx, "%s needs %s to vanish, but %s.", body_text(ctx, grammar, body),
                grammar_symbol_text(ctx, grammar, symbol),
                !is_variable(symbol) ? "a terminal never does"
                : removal->method == ALL_AT_ONCE
                    ? "that variable is not nullable"
                    : format(ctx, "this round strikes out only %s",
                             variable_text(ctx, grammar, striking->variable)));
}

void ask_variants(const Nullable *removal, const Striking *striking, const char *prompt,
                  Item subject) {
  Trace *trace = subject.panel.trace;
  Context *ctx = trace->ctx;
  Production source = striking->source;
  if (striking->variants.count > 4 * MOST_KEYS || failed(ctx))
    return;
  Grammar *offered = grammar_with_variables_of(ctx, removal->written);
  for (int i = 0; i < striking->variants.count; i++)
    if (striking->variants.items[i].rule >= 0)
      offer(ctx, offered, source.head, striking->variants.items[i].body);
  Ints right = ints_range(ctx, offered->rules.count);

  // The wrong choices lose everything, or one symbol that has to stay.
  Ints strikable = striking->variants.items[striking->variants.count - 1].struck;
  Ints fixed = body_without(ctx, ints_range(ctx, source.body.count), strikable);
  offer(ctx, offered, source.head, (Ints){0});
  for (int i = 0; i < fixed.count && i < 3 && offered->rules.count < MOST_KEYS; i++)
    offer(ctx, offered, source.head, body_without(ctx, source.body, ints_of(ctx, fixed.items[i])));

  const char *vanishing = removal->method == ALL_AT_ONCE
                              ? "nullable variable"
                              : variable_text(ctx, offered, striking->variable);
  Question question = {.prompt = prompt,
                       .hint = format(ctx,
                                      "Each %s in the body may stay or go, whatever the others do. "
                                      "Keeping them all is one of the ways.",
                                      vanishing),
                       .subject = subject};
  OtherBodies others = {
      format(ctx, "Start from %s. Any %s may be struck out, and all else stays, in its order.",
             body_text(ctx, offered, source.body), vanishing),
      leaves_head_alone(striking) ? grammar_variable_name(offered, source.head) : NULL};
  int wrong = ask_bodies(trace, question, offered, right, others);
  if (wrong < 0 || failed(ctx))
    return;
  Ints body = rule_body(offered, wrong);
  explain(trace, "%s",
          wrong < right.count ? missing_text(ctx, offered, striking, body)
                              : extra_text(ctx, removal, striking, body, fixed));
}
