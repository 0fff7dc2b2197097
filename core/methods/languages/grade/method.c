#include "languages/conversions.h"
#include "methods/languages/grade/parts.h"

// A complement is taken over the call's whole alphabet, which the answer may have added to.
static const Fa *reference_fa(Call *call) {
  Context *ctx = call->ctx;
  const Fa *fa = call_fa(call, 1);
  if (!fa || call->reference_symbols == symbol_count(ctx))
    return fa;
  Fa *kept = fa_with_states_of(ctx, fa);
  for (int i = 0; i < fa->moves.count && !failed(ctx); i++) {
    Move move = fa->moves.items[i];
    if (move.symbol < call->reference_symbols)
      fa_add_move(ctx, kept, move.from, move.symbol, move.to);
  }
  return fa_finish(ctx, kept);
}

static bool has_empty_word(Context *ctx, Model model) {
  Language language = model_as_language(ctx, model);
  return !failed(ctx) && language_has(ctx, language, (Ints){0});
}

static Grade judge(Call *call) {
  Context *ctx = call->ctx;
  Model answer = call->inputs[0], reference = call->inputs[1];
  if (model_is_regular(reference))
    reference = fa_model(reference_fa(call));
  Task task = {.build = (Build)call_choice(call, "build"),
               .accept_by = (AcceptBy)call_choice(call, "acceptBy"),
               .linear = call_choice(call, "rules"),
               .least = call_choice(call, "size")};
  if (task.least && call->inputs[1].kind == MODEL_REGEX && !failed(ctx))
    task.room = written_size(call->inputs[1].regex);
  task.without_empty_word = (task.build == BUILD_CNF || task.build == BUILD_GNF) &&
                            has_empty_word(ctx, reference) && !has_empty_word(ctx, answer);
  if (model_is_regular(answer) && model_is_regular(reference)) {
    const Fa *fa = call_fa(call, 0);
    return fa ? grade_regular(ctx, task, answer, fa, reference.fa) : (Grade){0};
  }
  Language given = model_as_language(ctx, answer), wanted = model_as_language(ctx, reference);
  return failed(ctx) ? (Grade){0} : grade_context_free(ctx, task, given, wanted);
}

static bool can_accept(Model answer) {
  if (answer.kind == MODEL_TM) {
    for (int i = 0; i < answer.tm->routines.count; i++)
      if (answer.tm->routines.items[i].accept.count)
        return true;
    return false;
  }
  if (answer.kind == MODEL_PDA && answer.pda->by_empty_stack)
    return pda_can_remove(answer.pda, answer.pda->stack_start);
  if (answer.kind != MODEL_PDA && answer.kind != MODEL_FA)
    return true;
  bool is_fa = answer.kind == MODEL_FA;
  const bool *accepts = is_fa ? answer.fa->accept.items : answer.pda->accept.items;
  for (int i = 0; i < (is_fa ? answer.fa->accept.count : answer.pda->accept.count); i++)
    if (accepts[i])
      return true;
  return false;
}

void explain_rejection(Context *ctx, Grade *grade, Model answer) {
  if (!grade->wrong_language || !grade->should_accept || can_accept(answer))
    return;
  bool by_stack = answer.kind == MODEL_PDA && answer.pda->by_empty_stack;
  grade->say = format(ctx, "%s No state is marked as accepting%s, so it accepts nothing.",
                      grade->say, by_stack ? " and no move empties the stack" : "");
}

static void run(Call *call) {
  if (call_choice(call, "build") == BUILD_TM || call->inputs[0].kind == MODEL_TM ||
      call->inputs[1].kind == MODEL_TM) {
    grade_with_tm(call);
    return;
  }
  Grade grade = judge(call);
  if (failed(call->ctx))
    return;
  explain_rejection(call->ctx, &grade, call->inputs[0]);
  write_grade(&call->facts, &call->feedback, &grade);
  if (call->trace)
    narrate_grade(call->trace, &grade, call->inputs[0]);
}

const Method method_grade = {
    METHOD("grade", "Checking an answer", CHAPTER_LANGUAGES, run),
    .inputs = {"Answer", "Reference"},
    .options =
        {{.name = "build",
          .label = "The answer must be",
          .choices = {{"any", "of any kind"},
                      {"dfa", "a DFA"},
                      {"nfa", "an NFA"},
                      {"regex", "a regular expression"},
                      {"grammar", "a grammar"},
                      {"pda", "a PDA"},
                      {"cnf", "in Chomsky normal form"},
                      {"gnf", "in Greibach normal form"},
                      {"tm", "a Turing machine"}}},
         {.name = "acceptBy",
          .label = "A PDA must accept",
          .choices = {{"any", "either way"},
                      {"final", "by final state"},
                      {"empty", "by empty stack"}}},
         {.name = "rules",
          .label = "A grammar's rules must be",
          .choices = {{"any", "context-free"}, {"regular", "regular"}}},
         {.name = "size",
          .label = "A DFA or an expression must be",
          .choices = {{"any", "of any size"}, {"least", "minimal, or as short as the reference"}}},
         {.name = "computes",
          .label = "A Turing machine must",
          .choices = {{"language", "recognise a language"}, {"function", "compute a function"}}},
         {.name = "domain", .label = "Its valid inputs, as an expression"}},
    .reference_last = true, .offer = {OFFER_ASK, 20, "Compare with another", SORT_TM}};
