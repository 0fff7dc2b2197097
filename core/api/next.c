#include "api/next.h"

#include "kinds/grammar/forms.h"

static bool came_from(const Call *call, const char *ops) {
  return is_one_of(call->operation->name, ops);
}

void write_offer(Json *reply, const char *op, const char *label, const char *group) {
  const char *first_option = operation_named(op)->options[0].name;
  json_object(reply, NULL);
  json_string(reply, "op", op);
  json_string(reply, "label", label);
  if (first_option && same(first_option, "word"))
    json_bool(reply, "needsWord", true);
  if (group)
    json_string(reply, "group", group);
  json_end_object(reply);
}

static void offer(Json *reply, const char *op, const char *label) {
  write_offer(reply, op, label, NULL);
}

static void offer_for_fa(Json *reply, const Call *call) {
  bool deterministic = fa_is_deterministic(call->result.fa);
  if (!deterministic)
    offer(reply, "subset", "Make it a DFA");
  if (!came_from(call, "minimize regex-to-dfa"))
    offer(reply, "minimize", deterministic ? "Minimise it" : "Find the minimal DFA");
  if (deterministic)
    offer(reply, "to-regex", "Find an expression");
  offer(reply, "run", "Run a word");
  if (deterministic && !came_from(call, "to-fa"))
    offer(reply, "to-grammar", "Write a grammar");
}

static void offer_for_regular_grammar(Json *reply, const Call *call, Sides sides) {
  offer(reply, "to-fa", "Draw its automaton");
  if (sides == RIGHT_LINEAR && !came_from(call, "left-to-right"))
    offer(reply, "right-to-left", "Make it left-linear");
  if (sides == LEFT_LINEAR && !came_from(call, "right-to-left"))
    offer(reply, "left-to-right", "Make it right-linear");
}

// Cleaning goes in the order in which no stage undoes an earlier one.
static void offer_for_context_free(Json *reply, const Call *call) {
  bool chomsky = !first_misfit(call->result.grammar, FORM_CHOMSKY).flaw;
  bool greibach = !first_misfit(call->result.grammar, FORM_GREIBACH).flaw;
  if (came_from(call, "remove-nullable"))
    offer(reply, "remove-units", "Remove unit rules");
  if (came_from(call, "remove-units"))
    offer(reply, "remove-useless", "Remove useless symbols");
  if (chomsky)
    offer(reply, "cyk", "Test a word by CYK");
  if (!chomsky && !greibach)
    offer(reply, "cnf", "Find its Chomsky form");
  if (!greibach && (chomsky || came_from(call, "remove-left-recursion")))
    offer(reply, "gnf", "Find its Greibach form");
  offer(reply, "derive", "Derive a word");
  offer(reply, "words", "List its words");
  if (!came_from(call, "pda-to-grammar remove-nullable remove-units") && (greibach || !chomsky))
    offer(reply, "grammar-to-pda", "Build a PDA");
}

static void offer_for_grammar(Json *reply, const Call *call) {
  Sides sides = grammar_sides(call->result.grammar);
  if (!call->result.grammar->rules.count)
    return;
  if (sides)
    offer_for_regular_grammar(reply, call, sides);
  else
    offer_for_context_free(reply, call);
}

static void offer_for_pda(Json *reply, const Call *call) {
  offer(reply, "run", "Run a word");
  offer(reply, "words", "List its words");
  if (call->result.pda->by_empty_stack && !came_from(call, "pda-final-to-empty"))
    offer(reply, "pda-empty-to-final", "Accept by final state");
  if (!call->result.pda->by_empty_stack && !came_from(call, "pda-empty-to-final"))
    offer(reply, "pda-final-to-empty", "Accept by empty stack");
  if (!came_from(call, "grammar-to-pda"))
    offer(reply, "pda-to-grammar", "Write a grammar");
}

void write_next(Json *reply, const Call *call) {
  json_array(reply, "next");
  if (call->result.kind == MODEL_FA && !same(call_option(call, "show"), "words"))
    offer_for_fa(reply, call);
  if (call->result.kind == MODEL_GRAMMAR)
    offer_for_grammar(reply, call);
  if (call->result.kind == MODEL_PDA)
    offer_for_pda(reply, call);
  if (call->result.kind == MODEL_REGEX && !call->result.regex->extended)
    offer(reply, "regex-to-nfa", "Build an NFA");
  if (call->result.kind == MODEL_REGEX && call->result.regex->extended)
    offer(reply, "regex-to-dfa", "Build a DFA");
  json_end_array(reply);
}
