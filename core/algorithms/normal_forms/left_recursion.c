#include "algorithms/normal_forms/left_recursion.h"

RecursionRemoval *remove_left_recursion(Context *ctx, const Grammar *grammar, bool drop_empty) {
  RecursionRemoval *removal = NEW(ctx, RecursionRemoval);
  LeftRecursion faults = find_left_recursion(ctx, grammar);
  *removal = (RecursionRemoval){.given = grammar, .faults = faults, .result = grammar};
  if (faults.hidden >= 0 || faults.cyclic >= 0 ||
      (drop_empty && find_in_rounds(ctx, grammar, GOAL_EMPTY_WORD).round_of[grammar->start])) {
    removal->cleanup = clean_up(ctx, grammar);
    if (!removal->cleanup)
      return NULL;
    removal->result = removal->cleanup->result;
    faults = find_left_recursion(ctx, removal->result);
  }
  if (faults.recursive >= 0) {
    removal->rewriting = rewrite_grammar(ctx, removal->result, NAMES_KEPT, UNTIL_NO_LEFT_RECURSION);
    removal->result = removal->rewriting ? rewriting_result(ctx, removal->rewriting) : NULL;
  }
  return failed(ctx) ? NULL : removal;
}
