// Tells a Turing machine from the other machines, when the text does not name its kind.
#include "base/trial.h"
#include "kinds/tm/draft.h"
#include "kinds/tm/notation.h"

#include <string.h>

enum { ENOUGH_BYTES = 4096 };

// The direction that the rule ends in, or NULL. In a PDA, `q, a, Z -> p, S` pushes an S.
static const char *last_direction(Context *ctx, Rule rule) {
  TokenLines results = rule_results(ctx, rule);
  int least_fields = has_kind(rule.reads, TOKEN_COMMA) ? 3 : 2;
  if (!results.count || split_at(ctx, results.items[0], TOKEN_COMMA).count < least_fields)
    return NULL;
  Tokens result = results.items[0];
  int last = result.count - 1 - (kind_at(result, result.count - 1) == TOKEN_CLOSE), shift;
  return last >= 0 && spells_shift(&result.items[last], &shift) ? result.items[last].text : NULL;
}

// In an NFA, `q, a -> p, L, R` goes to three states.
static bool is_state(const RuleList *list, const char *name) {
  for (int i = 0; i < list->rules.count; i++)
    if (same(list->rules.items[i].from.items->text, name))
      return true;
  const TokenLines lists[] = {list->accept, list->states};
  for (int l = 0; l < COUNT_OF(lists); l++)
    for (int i = 0; i < lists[l].count; i++)
      for (int t = 0; t < lists[l].items[i].count; t++)
        if (same(lists[l].items[i].items[t].text, name))
          return true;
  return list->start.count && same(list->start.items->text, name);
}

// As far as they can be scanned: a fault is for some reader to report.
static TokenLines first_statements(Context *ctx, const char *text) {
  size_t size = strlen(text);
  TokenLines lines = {0};
  if (size > ENOUGH_BYTES)
    for (size = ENOUGH_BYTES; size && text[size] != '\n' && text[size] != '\r';)
      size--;
  tokenize_with_signs(TRIAL(ctx), format(ctx, "%.*s", (int)size, text), &lines);
  return rule_statements(ctx, lines);
}

bool looks_like_tm(Context *ctx, const char *text) {
  if (!strpbrk(text, ",kK")) // no rule and no `blank`
    return false;
  TokenLines statements = first_statements(ctx, text);
  if (!is_rule_list(statements))
    return false;
  RuleList list = {.shape = ""};
  for (int i = 0; i < statements.count; i++) {
    Tokens line = statements.items[i];
    if (line.count <= 3 && take_heading(&line, "blank tape tapes tracks sub subroutine", ""))
      return true;
    read_statement(TRIAL(ctx), line, &list);
  }
  int directed = 0; // most rules must be, but a faulty one should get the right kind of error
  for (int i = 0; i < list.rules.count && spend(ctx, list.rules.count); i++) {
    const char *direction = last_direction(ctx, list.rules.items[i]);
    directed += direction && !is_state(&list, direction);
  }
  return directed && 2 * directed >= list.rules.count;
}
