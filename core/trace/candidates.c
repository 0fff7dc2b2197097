#include "trace/candidates.h"

enum { MOST_CANDIDATES = 4 };

void candidates_add(Context *ctx, Candidates *candidates, const char *label, const char *why) {
  for (int i = 0; i < candidates->count; i++)
    if (same(rich_plain(ctx, candidates->items[i].label), rich_plain(ctx, label)))
      return;
  if (candidates->count < MOST_CANDIDATES)
    PUSH(ctx, candidates, (Candidate){label, why});
}

void ask_candidates(Trace *trace, Question question, Candidates candidates) {
  int count = candidates.count;
  if (count < 2 || !spend(trace->ctx, 200))
    return;
  uint32_t scrambled = (uint32_t)(trace->step_count + 1) * 2654435761U;
  int right = (int)((scrambled ^ scrambled >> 13) % (uint32_t)count);
  Choices *choices = choices_new(trace);
  for (int i = 0; i < count; i++)
    choices_add(choices, candidates.items[(i + count - right) % count].label, NULL, 0);
  int wrong = ask_one(trace, question, choices, right);
  if (wrong >= 0)
    explain(trace, "%s", candidates.items[(wrong + count - right) % count].why);
}
