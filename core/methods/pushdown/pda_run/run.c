#include "methods/pushdown/pda_run/run.h"

#include "kinds/pda/text.h"

#include <stdlib.h>
#include <string.h>

// Forced ε-moves may never end, so after this many in a row the student is asked again.
enum { MOST_UNASKED_MOVES = 12 };

static Configuration last_of(const PdaRun *run) {
  return run->path.items[run->path.count - 1];
}

static void make_move(Context *ctx, PdaRun *run, int move) {
  Configuration next = after_move(ctx, last_of(run), run->pda->moves.items[move]);
  PUSH(ctx, &run->moves, move);
  PUSH(ctx, &run->path, next);
}

static void make_forced_moves(Context *ctx, PdaRun *run) {
  for (int unasked = 0; unasked < MOST_UNASKED_MOVES && run->moves.count < MOST_LISTED_MOVES;) {
    Ints fitting = fitting_moves(ctx, run->pda, run->word.symbols, last_of(run));
    if (fitting.count != 1 || is_accepting_configuration(run->pda, run->word.symbols, last_of(run)))
      return;
    make_move(ctx, run, fitting.items[0]);
    unasked = run->pda->moves.items[fitting.items[0]].symbol == EPSILON ? unasked + 1 : 0;
  }
}

const PdaRun *pda_run(Context *ctx, const Pda *pda, Word word, Ints picks) {
  PdaRun *run = NEW(ctx, PdaRun);
  *run = (PdaRun){.pda = pda, .word = word, .picked = picks.count};
  PUSH(ctx, &run->path, start_configuration(ctx, pda));
  run->best = search_runs(ctx, pda, word.symbols, last_of(run));
  Ints moves = picks.count ? picks : run->best.moves;
  for (int i = 0; i < moves.count && !failed(ctx); i++) {
    if (ints_has(fitting_moves(ctx, pda, word.symbols, last_of(run)), moves.items[i]))
      make_move(ctx, run, moves.items[i]);
    else
      fail(ctx, ERROR_REQUEST, "In the option “picks”, move %d does not fit %s.",
           moves.items[i] + 1, configuration_text(ctx, run, last_of(run), 20));
  }
  if (picks.count)
    make_forced_moves(ctx, run);
  return failed(ctx) ? NULL : run;
}

static const char *unread_text(Context *ctx, Word word, int position, int most) {
  Strings unread = {0};
  bool spaced = false;
  for (int i = position; i < word.symbols.count && unread.count < most && spend(ctx, 4); i++) {
    PUSH(ctx, &unread, word.spellings.items[i]);
    spaced = spaced || utf8_length(word.spellings.items[i]) > 1;
  }
  if (!unread.count)
    return symbol_text(ctx, EPSILON);
  return format(ctx, "%s%s", as_symbol(ctx, join(ctx, unread, spaced ? " " : "")),
                position + unread.count < word.symbols.count ? "…" : "");
}

const char *configuration_text(Context *ctx, const PdaRun *run, Configuration at, int most) {
  Ints shown = word_part(at.stack, 0, at.stack.count < most ? at.stack.count : most);
  return format(ctx, "(%s, %s, %s%s)", pda_state_text(ctx, run->pda, at.state),
                unread_text(ctx, run->word, at.position, most), stack_text(ctx, run->pda, shown),
                shown.count < at.stack.count ? " …" : "");
}

Ints read_picks(Context *ctx, const Pda *pda, const char *text) {
  Ints picks = {0};
  while (*(text += strspn(text, ", ")) && !failed(ctx)) {
    char *end;
    long long number = strtoll(text, &end, 10);
    if (number < 1 || number > pda->moves.count)
      fail(ctx, ERROR_REQUEST, "The option “picks” lists moves by their numbers, from 1 to %d.",
           pda->moves.count);
    else if (picks.count == MOST_LISTED_MOVES)
      fail_limit(ctx, "moves picked by hand", MOST_LISTED_MOVES);
    else
      PUSH(ctx, &picks, (int)number - 1);
    text = end;
  }
  return picks;
}

const char *picks_text(Context *ctx, Ints picks) {
  Text text = {0};
  for (int i = 0; i < picks.count && spend(ctx, 10); i++)
    text_addf(ctx, &text, "%s%d", i ? " " : "", picks.items[i] + 1);
  return text_string(&text);
}
