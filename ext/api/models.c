// Radiation models: fits, estimates, diffuse radiation and tilted planes.
//     SELECT solar_fit('cubic', latitude, day, radiation, sunshine) FROM observations;
#include "api/call.h"
#include "api/groups.h"
#include "models/running_fit.h"
#include "models/tilt.h"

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
    Combined room;
} ParsedEstimator;

static bool read_estimator(Span text, void *block, Message *why) {
    ParsedEstimator *parsed = block;
    return estimator_read(text, &parsed->estimator, &parsed->room, why);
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

static const Model *take_diffuse_model(Call *call) {
    const Span name = take_text(call, "model");
    if (!name.text)
        return NULL;
    Message why;
    const Model *model = model_named(name, KIND_DIFFUSE, &why);
    if (!model)
        call_report(call, &why);
    else if (model->kind != KIND_DIFFUSE)
        call_fail(call, "'%s' is not a diffuse correlation; try 'erbs_daily' or 'page'",
                  model->name);
    return model;
}

static void sql_diffuse(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Model *model = take_diffuse_model(&call);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    if (model && call_complete(&call))
        give_number(&call, diffuse_radiation(model->share, &day));
}

static void sql_diffuse_fraction(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Model *model = take_diffuse_model(&call);
    const double clearness = take_number(&call, "clearness");
    const double sunset_angle =
        call.left > 0 ? take_bounded(&call, "sunset_angle", 0, 180) : NO_NUMBER;
    if (!model || call.failed)
        return;
    if (argc < 3 && diffuse_needs_sunset_angle(model->share))
        call_fail(
            &call,
            "'%s' depends on the season; pass sunset_angle(latitude, day) as the third argument",
            model->name);
    else if (!call.missing)
        give_number(&call, diffuse_fraction(model->share, clearness, sunset_angle));
}

static void sql_tilted(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    const double tilt = take_bounded(&call, "tilt", 0, 90);
    const double albedo = call.left > 0 ? take_bounded(&call, "albedo", 0, 1) : 0.2;
    const double diffuse =
        call.left > 0
            ? take_number(&call, "diffuse")
            : diffuse_radiation(
                  period_is_month(day.period) ? diffuse_erbs_monthly : diffuse_erbs_daily, &day);
    if (call_complete(&call) && day.valid && diffuse >= 0 && diffuse <= day.values[RADIATION])
        give_number(&call, tilt_radiation(&call.connection->almanac, &day, diffuse, tilt, albedo));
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
    {"diffuse", "model, latitude, day, radiation", "The diffuse part of the radiation, in MJ/m².",
     "SELECT diffuse('erbs_daily', 52.1, '2020-06-21', 20)", 4, 4, .scalar = sql_diffuse},
    {"diffuse_fraction", "model, clearness [, sunset_angle]",
     "The diffuse share of the radiation, 0 to 1.", "SELECT diffuse_fraction('liu_jordan', 0.6)", 2,
     3, .scalar = sql_diffuse_fraction},
    {"tilted", "latitude, day, radiation, tilt [, albedo [, diffuse]]",
     "Radiation on a plane that faces the equator, in MJ/m².",
     "SELECT tilted(25.25, 'Jan', 14.62, 30)", 4, 6, .scalar = sql_tilted},
};

const FunctionGroup model_functions = {functions, COUNT_OF(functions)};
