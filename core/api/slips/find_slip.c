// Finds the one wrong step of a worked solution, by checking them all. docs/slips.md has the reply.
#include "api/slips/solution.h"
#include "methods/call.h"

typedef struct {
  int step; // 0 until it is found
  Finding finding;
} Slip;

static void blame(Context *ctx, const Solution *solution, Slip *slip, int step, Finding finding) {
  if (!slip->step)
    *slip = (Slip){step, finding};
  else if (slip->step != step)
    fail_at(ctx, solution->steps.items[step].place, "This step is wrong, and so is step %d. %s",
            slip->step, rich_plain(ctx, finding.say));
}

// The slip is told to a student, who did not write the solution; an error, to its author.
static Finding check_working(Call *call, const Solution *solution, bool for_student) {
  call->ctx->conventions.is_anothers_work = for_student;
  const Method *method = method_named(call_option(call, "method"));
  if (!method || !method->check) {
    fail(call->ctx, ERROR_REQUEST, "There is no method called “%s”.", call_option(call, "method"));
    return (Finding){0};
  }
  return check_sheet(call->ctx, method->check,
                     (Sheet){.given = call->request->inputs[0],
                             .word = "",
                             .text = text_string(&solution->working)});
}

// A solution is handed in as finished, so a rule that is left undone counts as its slip.
static void check_shown(Call *call, const Solution *solution, Slip *slip) {
  Context *ctx = call->ctx;
  Finding finding = check_working(call, solution, !slip->step);
  if (failed(ctx) || finding.standing == WORKING_RIGHT)
    return;
  int line = finding.place.line ? finding.place.line : finding.gap.line,
      step = solution->steps.count - 1;
  while (step && solution->steps.items[step].place.line > line)
    step--;
  if (step)
    blame(ctx, solution, slip, step, finding);
  else if (!slip->step)
    fail_at(ctx, (Place){1, 1, 1}, "No one step can be blamed. %s",
            rich_plain(ctx, check_working(call, solution, false).say));
}

static void check_claims(Context *ctx, Call *call, const Solution *solution, int index,
                         Slip *slip) {
  const SolutionStep *step = &solution->steps.items[index];
  if (!step->claims.count && !(step->shown.count && *call_option(call, "method")))
    fail_at(ctx, step->place, "Nothing in this step can be checked. Give it a claim.");
  for (int i = 0; i < step->claims.count && !failed(ctx); i++) {
    Claim claim = step->claims.items[i];
    Finding finding =
        check_claim(ctx, claim.text, call->request->inputs[0], text_string(&step->shown));
    if (failed(ctx)) {
      ctx->error.input = 1;
      ctx->error.place = claim.place;
    } else if (finding.standing == WORKING_WRONG) {
      blame(ctx, solution, slip, index, finding);
    }
  }
}

static void write_solution(Json *json, const Solution *solution) {
  json_array(json, "steps");
  for (int i = 0; i < solution->steps.count; i++) {
    json_object(json, NULL);
    json_rich(json, "say", text_string(&solution->steps.items[i].say));
    json_string(json, "shown", text_string(&solution->steps.items[i].shown));
    json_end_object(json);
  }
  json_end_array(json);
  json_rich(json, "moral", text_string(&solution->moral));
}

static void run(Call *call) {
  Context *ctx = call->ctx;
  for (int i = 0; i < MOST_INPUTS; i++) {
    ctx->input = i;
    if (!check_readable(ctx, call->request->inputs[i]))
      return;
  }
  Solution solution = read_solution(ctx, call->request->inputs[1]);
  Slip slip = {0};
  Context *trial = TRIAL(ctx); // the places of its notes are within a claim
  for (int i = 1; i < solution.steps.count; i++)
    check_claims(trial, call, &solution, i, &slip);
  if (trial_adopt(ctx, trial) && *call_option(call, "method"))
    check_shown(call, &solution, &slip);
  if (!slip.step)
    fail_at(ctx, (Place){1, 1, 1}, "Every step holds, so there is no slip to find.");
  ctx->input = -1;
  if (failed(ctx))
    return;
  Finding finding = slip.finding;
  json_int(&call->facts, "step", slip.step);
  if (finding.has_witness)
    json_string(&call->facts, "witness", word_plain(ctx, finding.witness));
  write_solution(&call->working, &solution);
  json_rich(&call->working, "why", finding.say);
}

const Method method_find_slip = {
    METHOD("find-slip", "Find the slip", CHAPTER_NONE, run), .inputs = {"Problem", "Solution"},
    .reads_itself = {true, true},
    .options = {{.name = "method", .label = "Method"},
                {.name = "topic", .label = "Topic"},
                {.name = "problem",
                 .label = "The problem is",
                 .choices = {{"shown", "shown"}, {"hidden", "hidden"}}}}};
