// A checkpoint is a list of whole numbers: the version, a fingerprint of the machine and its input,
// the run, the watch if one is under way, and a checksum. Each number is written five bits to a
// character, with a sixth that says whether more follow.
#include "algorithms/turing/checkpoint.h"

#include "kinds/tm/machine/loops.h"

#include <string.h>

enum { VERSION = 1, BITS = 5, MORE = 1 << BITS, HASH_MASK = (1 << 30) - 1 };

static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

static int mix(int hash, int value) {
  uint32_t mixed = ((uint32_t)hash ^ (uint32_t)value) * 0x9E3779B1U + 1;
  return (int)((mixed ^ (mixed >> 15)) & HASH_MASK);
}

static int fingerprint(const TmTable *table) {
  int hash = mix(mix(table->start, table->tm->one_way), table->tm->tapes);
  for (int i = 0; i < table->states.count; i++)
    hash = mix(hash, table->states.items[i].accept);
  for (int i = 0; i < table->moves.count; i++) {
    const TmMove *move = &table->moves.items[i];
    hash = mix(mix(hash, move->from), move->to);
    for (int tape = 0; tape < table->tm->tapes; tape++)
      hash = mix(mix(mix(hash, move->read[tape]), move->write[tape]),
                 tm_rule_of(table, i)->shift[tape]);
  }
  for (int i = 0; i < table->input.count; i++)
    hash = mix(hash, table->input.items[i]);
  return hash;
}

typedef struct {
  Context *ctx;
  Text text;
  int checksum;
} Writer;

static void put(Writer *writer, int number) {
  writer->checksum = mix(writer->checksum, number);
  for (; number >= MORE; number >>= BITS)
    text_add_part(writer->ctx, &writer->text, &digits[MORE + number % MORE], 1);
  text_add_part(writer->ctx, &writer->text, &digits[number], 1);
}

// A cell is twice its symbol, plus one if a count of further copies follows.
static void put_tape(Writer *writer, const Tape *tape) {
  put(writer, -tape->left);
  put(writer, tape->right);
  put(writer, tape->head - tape->left);
  for (int cell = tape->left; cell <= tape->right && spend(writer->ctx, 4); cell++) {
    int symbol = tape_at(tape, cell), copies = 0;
    for (; cell < tape->right && tape_at(tape, cell + 1) == symbol; cell++)
      copies++;
    put(writer, 2 * symbol + (copies > 0));
    if (copies)
      put(writer, copies);
  }
}

const char *tm_save(Context *ctx, const TmRun *run) {
  Writer writer = {.ctx = ctx};
  const TmWatch *watch = &run->watch;
  bool watching = !run->ignores_loops && run->moves < watch->until;
  put(&writer, VERSION);
  put(&writer, fingerprint(run->table));
  put(&writer, run->moves);
  put(&writer, run->state);
  put(&writer, watching);
  if (watching) {
    put(&writer, watch->since);
    put(&writer, watch->state);
  }
  for (int i = 0; i < run->table->tm->tapes; i++) {
    put_tape(&writer, &run->tapes[i]);
    if (!watching)
      continue;
    put_tape(&writer, &watch->tapes[i]);
    put(&writer, watch->visited[i].left - run->tapes[i].left);
    put(&writer, watch->visited[i].right - run->tapes[i].left);
  }
  put(&writer, writer.checksum);
  return text_string(&writer.text);
}

typedef struct {
  Context *ctx;
  const TmTable *table;
  const char *at;
  int checksum;
} Reader;

static int fail_damaged(Reader *reader) {
  return fail(reader->ctx, ERROR_REQUEST, "The checkpoint is damaged. Run from the start instead.");
}

// A number from 0 to `most`; 0 after a failure.
static int take(Reader *reader, int most) {
  int64_t number = 0;
  for (int shift = 0, digit = MORE; digit >= MORE; shift += BITS) {
    const char *found = *reader->at ? strchr(digits, *reader->at++) : NULL;
    if (!found || shift > 30 || !spend(reader->ctx, 4))
      return fail_damaged(reader);
    digit = (int)(found - digits);
    number |= (int64_t)(digit % MORE) << shift;
  }
  if (number > most)
    return fail_damaged(reader);
  reader->checksum = mix(reader->checksum, (int)number);
  return (int)number;
}

static void take_tape(Reader *reader, Tape *tape) {
  int left = -take(reader, reader->table->tm->one_way ? 0 : LIMIT_TAPE_CELLS - 1);
  int right = take(reader, LIMIT_TAPE_CELLS - 1 + left);
  int head = left + take(reader, right - left);
  tape_clear(reader->ctx, tape, (Span){left, right}, head);
  for (int cell = left; cell <= right && !failed(reader->ctx);) {
    int code = take(reader, 2 * reader->table->symbols.count - 1);
    for (int copies = code % 2 ? take(reader, right - cell) : 0; copies >= 0; copies--)
      tape_put(tape, cell++, code / 2);
  }
}

static void take_run(Reader *reader, TmRun *run) {
  TmWatch *watch = &run->watch;
  int last_state = run->table->states.count - 1;
  run->moves = take(reader, LIMIT_MOVES);
  run->state = take(reader, last_state);
  bool watching = take(reader, 1);
  if (watching) {
    watch->since = take(reader, run->moves);
    watch->until = watch_end(watch->since);
    watch->state = take(reader, last_state);
  }
  for (int i = 0; i < run->table->tm->tapes; i++) {
    const Tape *tape = &run->tapes[i];
    take_tape(reader, &run->tapes[i]);
    if (!watching)
      continue;
    take_tape(reader, &watch->tapes[i]);
    watch->visited[i].left = tape->left + take(reader, tape->head - tape->left);
    watch->visited[i].right = tape->left + take(reader, tape->right - tape->left);
  }
}

TmRun *tm_resume(Context *ctx, const TmTable *table, const char *checkpoint) {
  Reader reader = {.ctx = ctx, .table = table, .at = checkpoint};
  TmRun *run = NEW(ctx, TmRun);
  run->table = table;
  if (take(&reader, VERSION) != VERSION)
    fail_damaged(&reader);
  if (take(&reader, HASH_MASK) != fingerprint(table))
    fail(ctx, ERROR_REQUEST,
         "The checkpoint does not belong to this machine and word. Run from the start instead.");
  take_run(&reader, run);
  int checksum = reader.checksum;
  if (take(&reader, HASH_MASK) != checksum || *reader.at)
    fail_damaged(&reader);
  if (failed(ctx))
    return NULL;
  tm_settle(run);
  return run;
}
