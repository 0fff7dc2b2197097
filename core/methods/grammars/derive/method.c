#include "methods/grammars/derive/derive.h"
#include "reading/word.h"

static void run(Call *call) {
  call_derive(call, word_read(call->ctx, call_option(call, "word")),
              (Order)call_choice(call, "order"));
}

const Operation operation_derive = {
    .name = "derive",
    .title = "Deriving a word",
    .inputs = {"Grammar"},
    .options = {{.name = "word", .label = "Word"},
                {.name = "order",
                 .label = "Always replace",
                 .choices = {{"leftmost", "the leftmost variable"},
                             {"rightmost", "the rightmost variable"}}}},
    .run = run,
};
