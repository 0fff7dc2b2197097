#include "notation/model_panel.h"

#include "kinds/fa/panels.h"
#include "kinds/grammar/panels.h"
#include "kinds/pda/panels.h"
#include "kinds/regex/panels.h"
#include "kinds/tm/panels.h"

Panel draw_model(Trace *trace, Role role, const char *id, const char *title, Model model) {
  if (model.kind == MODEL_FA)
    return draw_fa(trace, role, id, title, model.fa);
  if (model.kind == MODEL_REGEX)
    return draw_regex(trace, role, id, title, model.regex);
  if (model.kind == MODEL_PDA)
    return draw_pda(trace, role, id, title, model.pda);
  if (model.kind == MODEL_TM)
    return draw_tm(trace, role, id, title, model.tm).panels[0];
  return draw_grammar(trace, role, id, title, model.grammar);
}
