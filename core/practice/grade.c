#include "practice/grade.h"

#include "regular/fa_text.h"

static KindFault nondeterminism(Context *ctx, const Fa *fa) {
  for (int i = 0; i < fa->moves.count; i++) {
    Move move = fa->moves.items[i];
    if (move.symbol != EPSILON && fa_moves_on(fa, move.from, move.symbol).count == 1)
      continue;
    const char *from = state_text(ctx, fa, move.from), *on = symbol_text(ctx, move.symbol);
    const char *name = fa_name(ctx, fa, move.from);
    if (move.symbol == EPSILON)
      return (KindFault){
          format(ctx, "This is not a DFA: %s has an %s-move.", from, on),
          {format(ctx, "Every move of a DFA reads a symbol. Replace the %s-move out of %s.", on,
                  from),
           name}};
    return (KindFault){
        format(ctx, "This is not a DFA: on %s, %s goes to %s.", on, from,
               states_text(ctx, fa, fa_targets(ctx, fa, move.from, move.symbol))),
        {format(ctx,
                "A DFA cannot guess, so %s may have only one arrow for %s. If you need to keep "
                "several possibilities open, let one state stand for them all.",
                from, on),
         name}};
  }
  return (KindFault){0};
}

static const char *extended_operator(const Regex *regex) {
  if (regex->kind == REGEX_COMPLEMENT)
    return "complement";
  if (regex->kind == REGEX_INTERSECTION)
    return "intersection";
  if (regex->kind == REGEX_DIFFERENCE)
    return "difference";
  int part = 0;
  while (!regex->parts.items[part]->extended)
    part++;
  return extended_operator(regex->parts.items[part]);
}

KindFault kind_fault(Context *ctx, Build build, Model answer) {
  static const struct {
    const char *kind, *words, *hint;
  } asked[] = {
      [BUILD_DFA] = {"fa", "a DFA", "Write a table: a row per state and a column per symbol."},
      [BUILD_NFA] = {"fa", "an NFA", "Write a table: a row per state and a column per symbol."},
      [BUILD_REGEX] = {"regex", "a regular expression",
                       "Write one line, built from symbols by union, concatenation and star."},
      [BUILD_GRAMMAR] = {"grammar", "a grammar",
                         "Write rules, one variable to a line, such as S → aS | b."},
  };
  if (build != BUILD_ANY && !same(model_kind_name(answer.kind), asked[build].kind))
    return (KindFault){format(ctx, "This is %s, and the task asks for %s.",
                              model_kind_words(answer.kind), asked[build].words),
                       {asked[build].hint, NULL}};
  if (build == BUILD_DFA)
    return nondeterminism(ctx, answer.fa);
  if (build == BUILD_REGEX && answer.regex->extended)
    return (KindFault){
        format(ctx, "This uses %s, and the task asks for a plain regular expression.",
               extended_operator(answer.regex)),
        {"Use only union, concatenation and star. If that is hard, draw a DFA first and turn it "
         "into an expression.",
         NULL}};
  return (KindFault){0};
}

void write_grade(Json *facts, Json *feedback, const Grade *grade) {
  Context *ctx = facts->ctx;
  json_bool(facts, "correct", grade_is_correct(grade));
  json_bool(facts, "exact", grade->exact);
  if (grade->wrong_kind)
    json_bool(facts, "wrongKind", true);
  if (grade->wrong_language) {
    json_string(facts, "witness", word_plain(ctx, grade->witness));
    json_bool(facts, "shouldAccept", grade->should_accept);
  }
  if (grade->states) {
    json_int(facts, "states", grade->states);
    json_int(facts, "minimalStates", grade->minimal_states);
  }

  json_bool(feedback, "correct", grade_is_correct(grade));
  json_string(feedback, "say", rich_plain(ctx, grade->say));
  json_rich(feedback, "rich", grade->say);
  if (grade->hint.text)
    json_rich(feedback, "hint", grade->hint.text);
  if (grade->hint.state)
    json_string(feedback, "hintState", grade->hint.state);
}
