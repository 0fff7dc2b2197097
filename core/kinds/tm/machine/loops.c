// The configuration is saved after 0, 1, 2, 4, 8… moves and compared with those that follow, as in
// Brent's search for cycles. Suppose the state is the same again, and each head is d cells from
// where it was.
//
// - d = 0, and the cells visited in between hold what they held: the moves will repeat.
// - d > 0, and from the leftmost cell visited onwards, the old tape is the new one shifted by d:
//   the moves will repeat d cells further right, since they never look further left. Likewise d <
//   0.
//
// Comparing is slower than moving, so a long run is watched for only a 64th of its moves. A loop is
// still found, by the time that the run has gone round it about 128 times.
#include "kinds/tm/machine/loops.h"

enum { ALWAYS_WATCHED = 4096, WATCHED_SHARE = 64 };

int watch_end(int since) {
  return since + ALWAYS_WATCHED + since / WATCHED_SHARE;
}

int unwatched_until(const TmRun *run) {
  if (run->ignores_loops || run->loop.kind)
    return LIMIT_MOVES;
  if (run->moves < run->watch.until)
    return run->moves;
  int next_save = 1;
  while (next_save <= run->moves)
    next_save *= 2;
  return next_save;
}

static void save(Context *ctx, TmRun *run) {
  TmWatch *watch = &run->watch;
  watch->since = run->moves;
  watch->until = watch_end(run->moves);
  watch->state = run->state;
  for (int i = 0; i < run->table->tm->tapes; i++) {
    tape_copy(ctx, &watch->tapes[i], &run->tapes[i]);
    watch->visited[i] = (Span){run->tapes[i].head, run->tapes[i].head};
    spend(ctx, (run->tapes[i].right - run->tapes[i].left) / 16);
  }
}

// The end of the used tape must have kept pace with the head. Beyond it both tapes are blank.
static bool keeps_pace(const Tape *then, const Tape *now) {
  int shift = now->head - then->head;
  return !shift || shift == (shift > 0 ? now->right - then->right : now->left - then->left);
}

static bool tape_repeats(Context *ctx, TmWatch *watch, int number, const Tape *now) {
  const Tape *then = &watch->tapes[number];
  int shift = now->head - then->head, suspect = watch->differed[number];
  Span span = {shift < 0 ? then->left : watch->visited[number].left,
               shift > 0 ? then->right : watch->visited[number].right};
  if (suspect >= span.left && suspect <= span.right &&
      tape_at(then, suspect) != tape_at(now, suspect + shift))
    return false;
  int cell = span.left;
  while (cell <= span.right && tape_at(then, cell) == tape_at(now, cell + shift))
    cell++;
  watch->differed[number] = cell;
  return spend(ctx, (cell - span.left) / 4) && cell > span.right;
}

static void compare(Context *ctx, TmRun *run) {
  TmWatch *watch = &run->watch;
  int tapes = run->table->tm->tapes;
  bool alike = run->state == watch->state;
  for (int i = 0; i < tapes; i++) {
    int head = run->tapes[i].head;
    if (head < watch->visited[i].left)
      watch->visited[i].left = head;
    if (head > watch->visited[i].right)
      watch->visited[i].right = head;
    alike = alike && keeps_pace(&watch->tapes[i], &run->tapes[i]);
  }
  for (int i = 0; alike && i < tapes; i++)
    alike = tape_repeats(ctx, watch, i, &run->tapes[i]);
  if (!alike)
    return;
  run->verdict = TM_LOOPS;
  run->loop = (TmLoop){LOOP_REPEAT, watch->since, run->moves - watch->since, {0}};
  for (int i = 0; i < tapes; i++) {
    run->loop.shift[i] = run->tapes[i].head - watch->tapes[i].head;
    if (run->loop.shift[i])
      run->loop.kind = LOOP_DRIFT;
  }
}

void watch_for_loop(Context *ctx, TmRun *run) {
  if (run->ignores_loops || run->verdict != TM_UNDECIDED)
    return;
  if (run->moves > run->watch.since && run->moves <= run->watch.until)
    compare(ctx, run);
  if (!(run->moves & (run->moves - 1)))
    save(ctx, run);
}
