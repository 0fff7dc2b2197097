#include "base/rich.h"
#include "methods/call.h"
#include "problems/draw.h"

enum { LARGEST_SEED = 999999999 };

// In the order of the choices of `method`. The job is the operation of the method's name unless
// another is given, with at most one option.
static const struct {
  Maker *maker;
  const char *alphabets, *task;
  const char *op, *option, *value;
} methods[] = {
    {make_subset, "ab 01", .task = "Turn this NFA into a DFA by the subset construction."},
    {make_remove_epsilon, "ab 01", .task = "Remove the empty moves, keeping the same states."},
    {make_minimize, "ab 01", .task = "Minimise this DFA by refining a partition in rounds."},
    {make_table_filling, "ab 01", "Minimise this DFA by filling the table of pairs.", "minimize",
     "method", "table"},
    {make_regex_to_nfa, "ab 01",
     .task = "Build an NFA for this expression. It may have empty moves."},
    {make_to_regex, "ab 01", .task = "Find a regular expression for this automaton."},
    {make_remove_useless, "ab", .task = "Remove the useless symbols."},
    {make_remove_nullable, "ab ab 01",
     .task = "Remove the empty rules. Keep every word except the empty word."},
    {make_remove_units, "ab ab 01", .task = "Remove the unit rules."},
    {make_cnf, "ab ab 01", .task = "Put this grammar into Chomsky normal form."},
    {make_gnf, "ab", .task = "Put this grammar into Greibach normal form."},
    {make_cyk, "ab", .task = "Fill the CYK table to decide whether this grammar generates "},
    {make_remove_left_recursion, "ab abc", .task = "Remove all left recursion."},
    {make_build_dfa, "ab 01", NULL, "grade", "build", "dfa"},
};

static void run(Call *call) {
  Context *ctx = call->ctx;
  int index = call_choice(call, "method"), level = call_choice(call, "level");
  int seed = call_number(call, "seed", 0, LARGEST_SEED);
  const char *name = call_option(call, "method");
  Draw draw = generate(ctx, methods[index].maker, name, methods[index].alphabets, level, seed);
  if (failed(ctx))
    return;
  call->result = draw.model;
  const char *task = draw.task ? draw.task : methods[index].task;
  if (draw.word)
    task = format(ctx, "%s%s.", task, as_symbol(ctx, draw.word));

  Json *facts = &call->facts;
  json_string(facts, "task", rich_plain(ctx, task));
  json_rich(facts, "richTask", task);
  json_string(facts, "op", methods[index].op ? methods[index].op : name);
  json_object(facts, "options");
  if (methods[index].option)
    json_string(facts, methods[index].option, methods[index].value);
  if (draw.word)
    json_string(facts, "word", draw.word);
  if (draw.task)
    json_string(facts, "alphabet",
                format(ctx, "%s%s", names_get(ctx->alphabet, 0), names_get(ctx->alphabet, 1)));
  json_end_object(facts);
}

const Operation operation_generate = {
    .name = "generate",
    .title = "A practice problem",
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"subset", "subset construction"},
                             {"remove-epsilon", "empty moves"},
                             {"minimize", "partition refinement"},
                             {"table-filling", "table filling"},
                             {"regex-to-nfa", "expression to NFA"},
                             {"to-regex", "automaton to expression"},
                             {"remove-useless", "useless symbols"},
                             {"remove-nullable", "empty rules"},
                             {"remove-units", "unit rules"},
                             {"cnf", "Chomsky normal form"},
                             {"gnf", "Greibach normal form"},
                             {"cyk", "CYK"},
                             {"remove-left-recursion", "left recursion"},
                             {"build-dfa", "DFA design"}}},
                {.name = "level",
                 .label = "Level",
                 .choices = {{"1", "easy"}, {"2", "medium"}, {"3", "hard"}}},
                {.name = "seed", .label = "Seed", .fallback = "1"}},
    .run = run,
};
