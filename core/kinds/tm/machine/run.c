// The simulator. A move costs one look-up in the table.
//
// Most moves of a long run on one tape are made by sprint(), a bare loop. It leaves to tm_step()
// whatever needs care: a new cell, a choice, a halt, a stop, and the moves watched for loops.
#include "kinds/tm/machine/run.h"

#include "kinds/tm/machine/loops.h"

enum { LONGEST_SPRINT = 1 << 20, SPRINT_MOVES_PER_UNIT = 8 };

bool tm_falls_off(const TmRun *run, int move) {
  const Tm *tm = run->table->tm;
  for (int i = 0; tm->one_way && i < tm->tapes; i++)
    if (run->tapes[i].head + tm_rule_of(run->table, move)->shift[i] < 0)
      return true;
  return false;
}

void tm_settle(TmRun *run) {
  const TmTable *table = run->table;
  int symbols[MOST_TAPES] = {0};
  for (int i = 0; i < table->tm->tapes; i++)
    symbols[i] = tape_at(&run->tapes[i], run->tapes[i].head);
  bool accepts = table->states.items[run->state].accept;
  run->next = accepts ? NO_MOVE : tm_find_move(table, run->state, symbols);
  run->fell_off = run->next != NO_MOVE;
  for (int move = run->next; move != NO_MOVE && run->fell_off;
       move = table->moves.items[move].other)
    run->fell_off = tm_falls_off(run, move);
  if (run->next == NO_MOVE || run->fell_off)
    run->verdict = accepts ? TM_ACCEPT : TM_REJECT;
  else
    run->verdict = run->loop.kind ? TM_LOOPS : TM_UNDECIDED;
}

TmRun *tm_start(Context *ctx, const TmTable *table, Ints input) {
  TmRun *run = NEW(ctx, TmRun);
  run->table = table;
  run->state = table->start;
  for (int i = 0; i < table->tm->tapes; i++)
    tape_clear(ctx, &run->tapes[i], (Span){0, i || !input.count ? 0 : input.count - 1}, 0);
  for (int cell = 0; cell < input.count; cell++)
    tape_put(&run->tapes[0], cell, input.items[cell]);
  tm_settle(run);
  watch_for_loop(ctx, run);
  return run;
}

TmRun *tm_replay(Context *ctx, const TmTable *table, Ints input, Ints choices) {
  TmRun *run = tm_start(ctx, table, input);
  run->choices = choices;
  run->ignores_loops = true;
  return run;
}

TmRun *tm_copy(Context *ctx, const TmRun *run) {
  TmRun *copy = NEW(ctx, TmRun);
  *copy = *run;
  for (int i = 0; i < run->table->tm->tapes; i++) {
    copy->tapes[i] = copy->watch.tapes[i] = (Tape){0};
    tape_copy(ctx, &copy->tapes[i], &run->tapes[i]);
    if (run->watch.tapes[i].cells)
      tape_copy(ctx, &copy->watch.tapes[i], &run->watch.tapes[i]);
  }
  return copy;
}

void tm_make_move(Context *ctx, TmRun *run, int number) {
  const TmMove *move = &run->table->moves.items[number];
  const int *shift = tm_rule_of(run->table, number)->shift;
  for (int i = 0; i < run->table->tm->tapes; i++) {
    Tape *tape = &run->tapes[i];
    tape_put(tape, tape->head, move->write[i]);
    tape->head += shift[i];
    if (tape->head < tape->left || tape->head > tape->right)
      tape_extend(ctx, tape);
  }
  run->state = move->to;
  run->moves++;
  if (move->is_choice) // a repeat proves nothing if the machine could have done otherwise
    run->watch.until = 0;
  tm_settle(run);
  watch_for_loop(ctx, run);
}

bool tm_faces_choice(const TmRun *run) {
  return run->verdict == TM_UNDECIDED && run->table->moves.items[run->next].is_choice;
}

int tm_step(Context *ctx, TmRun *run) {
  if (run->verdict == TM_ACCEPT || run->verdict == TM_REJECT || !spend(ctx, 2))
    return NO_MOVE;
  int move = run->next;
  if (run->table->moves.items[move].is_choice) {
    if (run->chosen == run->choices.count)
      return NO_MOVE;
    move = run->choices.items[run->chosen++];
  }
  tm_make_move(ctx, run, move);
  return move;
}

// Makes up to `most` moves within the cells already used, and returns how many.
static int sprint(TmRun *run, const TmQuickMove *quick, int most) {
  Tape *tape = &run->tapes[0];
  uint16_t *cells = tape->cells + (tape->left - tape->first);
  unsigned head = (unsigned)(tape->head - tape->left), last = (unsigned)(tape->right - tape->left);
  int row = run->state * run->table->symbols.count, made = 0;
  while (made < most) {
    uint16_t symbol = cells[head];
    TmQuickMove move = quick[row + symbol];
    unsigned shift = (unsigned)move.shift;
    if (head + shift > last)
      break;
    do { // a sweep over equal symbols need not wait for the table
      cells[head] = move.write;
      head += shift;
    } while (++made < most && move.row == row && cells[head] == symbol && head + shift <= last);
    row = move.row;
  }
  tape->head = tape->left + (int)head;
  run->state = row / run->table->symbols.count;
  run->moves += made;
  return made;
}

static const TmQuickMove *quick_moves_avoiding(Context *ctx, const TmTable *table,
                                               const bool *stops) {
  int size = table->states.count * table->symbols.count;
  if (!stops || !spend(ctx, size))
    return table->quick;
  TmQuickMove *quick = NEW_ARRAY(ctx, TmQuickMove, size);
  for (int i = 0; i < size; i++) {
    quick[i] = table->quick[i];
    if (stops[quick[i].row / table->symbols.count])
      quick[i].shift = QUICK_STOP;
  }
  return quick;
}

static int least(int a, int b) {
  return a < b ? a : b;
}

bool tm_advance(Context *ctx, TmRun *run, int last_move, const bool *stops) {
  const TmQuickMove *quick = NULL;
  while (run->verdict == TM_UNDECIDED && run->moves < last_move && !failed(ctx)) {
    int room = run->table->quick ? least(unwatched_until(run), last_move) - run->moves : 0;
    if (room > 0 && !quick)
      quick = quick_moves_avoiding(ctx, run->table, stops);
    int made = room > 0 ? sprint(run, quick, least(room, LONGEST_SPRINT)) : 0;
    if (made) {
      spend(ctx, 1 + made / SPRINT_MOVES_PER_UNIT);
      tm_settle(run);
      watch_for_loop(ctx, run);
    } else if (tm_step(ctx, run) == NO_MOVE) {
      break;
    } else if (stops && stops[run->state]) {
      return true;
    }
  }
  return false;
}

const char *tm_verdict_name(TmVerdict verdict) {
  static const char *const names[] = {[TM_UNDECIDED] = "undecided",
                                      [TM_ACCEPT] = "accept",
                                      [TM_REJECT] = "reject",
                                      [TM_LOOPS] = "loops"};
  return names[verdict];
}
