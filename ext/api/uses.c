// What radiation is used for: its diffuse part, and tilted planes.
//     SELECT tilted(latitude, day, radiation, 30) FROM observations;
#include "api/call.h"
#include "api/groups.h"
#include "base/memory.h"
#include "models/catalogue.h"
#include "models/tilt.h"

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
        give_number(&call, diffuse_radiation(model->diffuse, &day));
}

static void sql_diffuse_fraction(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    const Model *model = take_diffuse_model(&call);
    const double clearness = take_number(&call, "clearness");
    const double sunset_angle =
        call.left > 0 ? take_bounded(&call, "sunset_angle", 0, 180) : NO_NUMBER;
    if (!model || call.failed)
        return;
    if (argc < 3 && diffuse_is_seasonal(model->diffuse))
        call_fail(
            &call,
            "'%s' depends on the season; pass sunset_angle(latitude, day) as the third argument",
            model->name);
    else if (!call.missing)
        give_number(&call, diffuse_fraction(model->diffuse, clearness, sunset_angle));
}

static void sql_tilted(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    const double tilt = take_bounded(&call, "tilt", 0, 90);
    const double albedo = call.left > 0 ? take_bounded(&call, "albedo", 0, 1) : 0.2;
    const double diffuse = call.left > 0 ? take_number(&call, "diffuse")
                                         : diffuse_radiation(diffuse_usual(day.period), &day);
    if (call_complete(&call) && day.valid && diffuse >= 0 && diffuse <= day.values[RADIATION])
        give_number(&call, tilt_radiation(&call.connection->almanac, &day, diffuse, tilt, albedo));
}

static const Function functions[] = {
    {"diffuse", "model, latitude, day, radiation", "The diffuse part of the radiation, in MJ/m².",
     "SELECT diffuse('erbs_daily', 52.1, '2020-06-21', 20)", 4, 4, .scalar = sql_diffuse},
    {"diffuse_fraction", "model, clearness [, sunset_angle]",
     "The diffuse share of the radiation, 0 to 1.", "SELECT diffuse_fraction('liu_jordan', 0.6)", 2,
     3, .scalar = sql_diffuse_fraction},
    {"tilted", "latitude, day, radiation, tilt [, albedo [, diffuse]]",
     "Radiation on a plane that faces the equator, in MJ/m².",
     "SELECT tilted(25.25, 'Jan', 14.62, 30)", 4, 6, .scalar = sql_tilted},
};

const FunctionGroup use_functions = {functions, COUNT_OF(functions)};
