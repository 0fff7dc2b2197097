#include "algorithms/grammars/random_words.h"

enum { MOST_DERIVATION_STEPS = 10000 };

// A part that is still to give so many symbols.
typedef struct {
  int part, length;
} Goal;

static bool has_length(const WordSource *source, int part, int length) {
  return source->lengths[part] >> length & 1;
}

static bool update_lengths(const BinaryForm *form, int number, void *values) {
  uint64_t *lengths = values, found = 0, before = lengths[number];
  const GrammarPart *part = &form->parts.items[number];
  if (part->kind == PART_PAIR) {
    uint64_t backs = lengths[part->children.items[1]];
    for (uint64_t fronts = lengths[part->children.items[0]]; fronts; fronts >>= 1, backs <<= 1)
      found |= fronts & 1 ? backs : 0;
  } else if (part->kind == PART_CHOICE) {
    for (int i = 0; i < part->children.count; i++)
      found |= lengths[part->children.items[i]];
  } else {
    found = (uint64_t)1 << part->shortest;
  }
  lengths[number] = found;
  return found != before;
}

WordSource word_source(Context *ctx, const BinaryForm *form) {
  WordSource source = {ctx, form, NEW_ARRAY(ctx, uint64_t, form->parts.count), .seed = 1};
  parts_settle(ctx, form, update_lengths, source.lengths);
  return source;
}

bool source_has_length(const WordSource *source, int length) {
  return length <= LONGEST_DRAWN && has_length(source, source->form->start, length);
}

// True with a chance of one in `count`: asked of each candidate in turn, it picks one evenly.
static bool one_in(WordSource *source, int count) {
  source->seed = source->seed * 6364136223846793005U + 1442695040888963407U;
  return (source->seed >> 33) % (uint64_t)count == 0;
}

static int pick_alternative(WordSource *source, const GrammarPart *choice, int length) {
  int picked = 0;
  for (int i = 0, seen = 0; i < choice->children.count; i++)
    if (has_length(source, choice->children.items[i], length) && one_in(source, ++seen))
      picked = choice->children.items[i];
  return picked;
}

static int pick_cut(WordSource *source, const GrammarPart *pair, int length) {
  int picked = 0;
  for (int cut = 0, seen = 0; cut <= length; cut++)
    if (has_length(source, pair->children.items[0], cut) &&
        has_length(source, pair->children.items[1], length - cut) && one_in(source, ++seen))
      picked = cut;
  return picked;
}

bool draw_word(WordSource *source, int length, Ints *word) {
  Goal goals[LONGEST_DRAWN + 1] = {{source->form->start, length}}; // each owes at least one symbol
  int count = length > 0;
  *word = (Ints){0};
  for (int steps = 0; count && steps < MOST_DERIVATION_STEPS; steps++) {
    Goal goal = goals[--count];
    const GrammarPart *part = &source->form->parts.items[goal.part];
    if (!spend(source->ctx, part->children.count + goal.length))
      return false;
    if (part->kind == PART_TERMINAL) {
      PUSH(source->ctx, word, part->terminal);
    } else if (part->kind == PART_CHOICE) {
      goals[count++] = (Goal){pick_alternative(source, part, goal.length), goal.length};
    } else {
      int cut = pick_cut(source, part, goal.length);
      if (cut < goal.length)
        goals[count++] = (Goal){part->children.items[1], goal.length - cut};
      if (cut)
        goals[count++] = (Goal){part->children.items[0], cut};
    }
  }
  return !count;
}
