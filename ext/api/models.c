// Radiation models: fits and estimates.
//     SELECT solar_fit('cubic', latitude, day, radiation, sunshine) FROM observations;
#include "api/call.h"
#include "api/groups.h"
#include "study/running_fit.h"

// `leading` names the arguments between the model and its inputs.
static bool check_input_count(Call *call, const Model *model, const char *leading,
                              int leading_count) {
    const Variables inputs = model_inputs(model);
    const int given = call->left > leading_count ? call->left - leading_count : 0;
    if (given == variable_count(inputs))
        return true;
    Message why;
    message_set(&why, "'%s' takes %d input%s after %s (", model->name, variable_count(inputs),
                variable_count(inputs) == 1 ? "" : "s", leading);
    variables_list(inputs, &why);
    message_append(&why, "), but got %d", given);
    return call_report(call, &why);
}

typedef struct {
    Buffer setting;
    bool ready;
    RunningFit running;
} FitState;

static void open_fit(Call *call, FitState *state) {
    const Model *model;
    Objective objective;
    Message why;
    if (!fitter_read_choice(buffer_span(&state->setting), &model, &objective, &why))
        call_report(call, &why);
    else if (check_input_count(call, model, "latitude, day and radiation", 3))
        state->running.fitter = fitter_of(model, objective);
    state->ready = !call->failed;
}

static void fit_step(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    FitState *state = call_state(&call, sizeof *state);
    if (!state)
        return;
    if (take_setting(&call, "model", &state->setting))
        open_fit(&call, state);
    if (call.missing && !call.failed)
        call_fail(&call, "the model is missing; name a form of solar_models, such as 'angstrom'");
    Day *day = call.failed ? NULL : running_fit_next_day(&state->running);
    const Variables inputs = state->running.fitter.inputs;
    if (day && inputs == ONLY(SUNSHINE)) // the usual case, compiled by itself
        take_day(&call, ONLY(SUNSHINE) | ONLY(RADIATION), day);
    else if (day)
        take_day(&call, inputs | ONLY(RADIATION), day);
    else if (!call.failed)
        call_no_memory(&call);
    state->ready &= !call.failed; // SQLite asks for a result even after an error
}

static void fit_final(sqlite3_context *context) {
    Call call = call_open(context, 0, NULL);
    FitState *state = call_final_state(&call);
    if (!state)
        return;
    if (state->ready) {
        Buffer out = {0};
        running_fit_write(&out, &state->running);
        give_json(&call, &out);
    }
    buffer_free(&state->setting);
    running_fit_free(&state->running);
}

typedef struct {
    Estimator estimator;
    Submodels submodels;
} ParsedEstimator;

static bool read_estimator(Span text, void *block, Message *why) {
    ParsedEstimator *parsed = block;
    return estimator_read(text, false, &parsed->estimator, &parsed->submodels, why);
}

static void sql_estimate(sqlite3_context *context, int argc, sqlite3_value **argv) {
    static const FitReader reader = {sizeof(ParsedEstimator), read_estimator};
    Call call = call_open(context, argc, argv);
    const ParsedEstimator *parsed = take_fit(&call, "model", &reader);
    if (parsed && !check_input_count(&call, parsed->estimator.model, "latitude and day", 2))
        return;
    Day day;
    take_day(&call, parsed ? parsed->estimator.inputs : 0, &day);
    if (parsed && !call.failed)
        give_number(&call, estimator_radiation(&parsed->estimator, &day, ALL_VARIABLES));
}

static const Function functions[] = {
    {"solar_fit", "model, latitude, day, radiation, input, ...",
     "Fits a form of solar_models to measured radiation.",
     "SELECT solar_fit('angstrom', 25.25, column1, column2, column3) "
     "FROM (VALUES ('Mar', 19.4, 8.7), ('Jun', 26.75, 11.5), ('Dec', 13.57, 8.2))",
     5, ANY_NUMBER, .gives_json = true, .step = fit_step, .final = fit_final},
    {"solar_estimate", "model_or_fit, latitude, day, input, ...",
     "Radiation from a solar_fit or a published set.",
     "SELECT solar_estimate('hargreaves_inland', 45.72, 196, 26.6, 14.8)", 4, ANY_NUMBER,
     .scalar = sql_estimate},
};

const FunctionGroup model_functions = {functions, COUNT_OF(functions)};
