#include "words/words.h"

Ints word_part(Ints word, int from, int to) {
  return from >= to ? (Ints){0} : (Ints){word.items + from, to - from, to - from};
}
