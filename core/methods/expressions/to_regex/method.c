#include "algorithms/expressions/to_regex.h"
#include "methods/call.h"
#include "methods/expressions/to_regex/telling/telling.h"

enum { METHOD_ELIMINATION, METHOD_EQUATIONS, METHOD_ARDEN };
enum { ENDS_AUTO, ENDS_OWN, ENDS_NEW };

// A state by its name, by that of its unknown, or in shorthand. -1 on error.
static int read_state(Context *ctx, const Roster *states, const Names *unknowns, Tokens term) {
  int state = roster_find(ctx, states, term);
  if (state < 0)
    state = names_find(unknowns, term_text(ctx, term));
  Ints meant = {0};
  if (state >= 0 || !roster_read_set(ctx, states, term, &meant))
    return state;
  if (meant.count == 1)
    return meant.items[0];
  fail(ctx, ERROR_SYNTAX, "“%s” is not one state. List the states with commas between them.",
       term_text(ctx, term));
  return -1;
}

static void read_states(Context *ctx, const Fa *fa, Solving solving, const char *text,
                        Ints *order) {
  Roster states = {.unknown = "is not a state of this automaton.", .takes_shorthand = true};
  Strings spellings = unknown_names(ctx, fa, solving);
  Names unknowns = {0};
  for (int state = 0; state < spellings.count && spend(ctx, 20); state++) {
    roster_add(ctx, &states, fa_name(ctx, fa, state));
    names_add(ctx, &unknowns, spellings.items[state]);
  }
  bool *named = NEW_ARRAY(ctx, bool, fa_state_count(fa));
  TokenLines lines = {0};
  tokenize(ctx, text, &lines);
  for (int i = 0; i < lines.count; i++)
    for (Tokens rest = lines.items[i]; rest.count && !failed(ctx);) {
      if (take_kind(&rest, TOKEN_COMMA) || take_kind(&rest, TOKEN_SEMICOLON) ||
          take_kind(&rest, TOKEN_ARROW))
        continue;
      int state = read_state(ctx, &states, &unknowns, take_term(&rest));
      if (state < 0)
        return;
      if (named[state])
        fail(ctx, ERROR_SYNTAX, "“%s” comes twice. Each state has one turn.",
             fa_name(ctx, fa, state));
      named[state] = true;
      PUSH(ctx, order, state);
    }
}

// Read apart from the call, since a place in an option is no place in an input.
static Ints read_order(Call *call, const Fa *fa, Solving solving) {
  Ints order = {0};
  const char *text = call_option(call, "order");
  if (!*text)
    return order;
  Context *trial = TRIAL(call->ctx, .budget = LIMIT_WORK / 10);
  read_states(trial, fa, solving, text, &order);
  if (failed(trial))
    fail(call->ctx, trial->error_code == ERROR_LIMIT ? ERROR_LIMIT : ERROR_REQUEST,
         "In the order of states: %s", trial->error.message);
  return order;
}

static void remark_on_order(Context *ctx, const Solution *solution, Ints order) {
  for (int i = 0; i < order.count; i++) {
    const char *name = fa_name(ctx, solution->fa, order.items[i]);
    if (!solution->useful.items[order.items[i]])
      note_at(ctx, (Place){0}, "No accepted word passes through “%s”, so it gets no turn.", name);
    else if (!is_removable(solution, order.items[i]))
      fail(ctx, ERROR_REQUEST,
           "In the order of states: “%s” stays to the end, as the %s state. Leave it out, or "
           "choose new start and end states.",
           name, order.items[i] == solution->fa->start ? "start" : "only accepting");
  }
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  int method = call_choice(call, "method"), ends = call_choice(call, "ends");
  Solving solving = method == METHOD_EQUATIONS ? BY_OUTGOING_EQUATIONS
                    : method == METHOD_ARDEN   ? BY_INCOMING_EQUATIONS
                    : ends == ENDS_OWN         ? BY_ELIMINATION_OWN_ENDS
                                               : BY_ELIMINATION_NEW_ENDS;
  const Fa *fa = call_drawn_fa(call);
  Ints order = fa ? read_order(call, fa, solving) : (Ints){0};
  if (!fa || failed(ctx))
    return;
  const Solution *solution = method == METHOD_ELIMINATION && ends == ENDS_AUTO
                                 ? eliminate_either_way(ctx, fa, order)
                                 : solve_in_order(ctx, fa, solving, order);
  if (!solution)
    return;
  remark_on_order(ctx, solution, order);
  json_int(&call->facts, "length", regex_length(ctx, solution->answer.last));
  if (call->output >= OUTPUT_MODEL)
    write_states(&call->working, "order", fa, solution->order);
  call->result = regex_model(solution->answer.last);
  if (call->trace && !failed(ctx))
    (method == METHOD_ELIMINATION ? narrate_elimination : narrate_equations)(call->trace, solution);
  call_check_language(call, fa, "the automaton");
}

const Method method_to_regex = {
    METHOD("to-regex", "From automaton to expression", CHAPTER_EXPRESSIONS, run),
    .inputs = {"Automaton"},
    .options = {{.name = "method",
                 .label = "Method",
                 .choices = {{"elimination", "state elimination"},
                             {"equations", "equations by outgoing arrows"},
                             {"arden", "Arden's rule, by incoming arrows"}}},
                {.name = "order", .label = "Order of states (optional)"},
                {.name = "ends",
                 .label = "In elimination, add new start and end states",
                 .choices = {{"auto", "if it helps"}, {"own", "never"}, {"new", "always"}}}},
    .offer = {OFFER_CONVERT, 50, "Find an expression", SORT_FA | SORT_LINEAR},
    .next = {.order = 30, .on = SORT_DFA},
    .check = &check_to_regex,
    .make = &generator_to_regex};
