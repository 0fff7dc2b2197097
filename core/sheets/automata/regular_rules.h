// A finished regular grammar, judged by its side and its language.
#pragma once

#include "kinds/fa/fa.h"
#include "kinds/grammar/forms.h"
#include "sheets/sheet.h"

Finding judge_regular_rules(Context *ctx, const Sheet *sheet, Sides wanted, const Fa *reference);
Checker check_regular_grammar; // the variant is the Sides that are wanted
