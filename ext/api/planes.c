// A day's radiation on any roof or wall, and spread over its hours.
//     SELECT tilted(latitude, day, radiation, 90, 0.2, 'erbs_daily', 270, 'hdkr') FROM days;
//     SELECT time, plane FROM days, solar_hours(latitude, longitude, day, radiation,
//     '{"tilt":30}');
#include "api/planes.h"

#include "models/tilt.h"
#include "sun/hours.h"
#include "text/json_option.h"
#include "text/number.h"

static const char *const sky_names[] = {[SKY_ISOTROPIC] = "isotropic", [SKY_HDKR] = "hdkr", NULL};

const Model *diffuse_model_named(Span name, Message *why) {
    const Model *model = model_named(name, KIND_DIFFUSE, why);
    if (!model || model->kind == KIND_DIFFUSE)
        return model;
    message_set(why, "'%s' is not a diffuse correlation; try 'erbs_daily' or 'page'", model->name);
    return NULL;
}

// Whether text that stands for the diffuse radiation names a correlation, and is not a number.
static bool is_name(Span text) {
    double unused;
    return is_letter(span_first(span_trim(text))) &&
           number_parse(text, MARK_EITHER, &unused) == NUMBER_INVALID;
}

// NAN unless it can be part of the day's radiation.
static double possible_diffuse(const Day *day, double diffuse) {
    return diffuse >= 0 && diffuse <= day->values[RADIATION] ? diffuse : NO_NUMBER;
}

static double take_diffuse(Call *call, const Day *day) {
    Span text = {NULL, 0};
    Message why;
    if (call_has_argument(call) && sqlite3_value_type(*call->next) == SQLITE_TEXT &&
        !value_text(*call->next, "diffuse", &text, &why))
        call_report(call, &why);
    if (!text.text || !is_name(text))
        return possible_diffuse(day, take_number(call, "diffuse"));
    take_value(call);
    const Model *model = diffuse_model_named(text, &why);
    if (!model)
        call_report(call, &why);
    return model ? diffuse_radiation(model->diffuse, day) : NO_NUMBER;
}

void sql_tilted(sqlite3_context *context, int argc, sqlite3_value **argv) {
    Call call = call_open(context, argc, argv);
    Day day;
    take_day(&call, ONLY(RADIATION), &day);
    Plane plane = plane_default(day.latitude, SKY_ISOTROPIC);
    plane.tilt = take_bounded(&call, "tilt", 0, 90);
    if (argc > 4)
        plane.albedo = take_bounded(&call, "albedo", 0, 1);
    const double diffuse =
        argc > 5 ? take_diffuse(&call, &day) : diffuse_radiation(diffuse_usual(day.period), &day);
    if (argc > 6)
        plane.azimuth = take_bounded(&call, "azimuth", 0, 360);
    if (argc > 7 && take_choice(&call, "sky", sky_names) == SKY_HDKR)
        plane.sky = SKY_HDKR;
    if (call_complete(&call) && day.valid && !isnan(diffuse))
        give_number(&call, tilt_radiation(&call.connection->almanac, &day, diffuse, &plane));
}

static bool read_diffuse(Json options, const Day *day, double *diffuse, Message *why) {
    const Json value = json_member(options, "diffuse");
    char text[OPTION_TEXT_SIZE];
    if (json_string(value, text, sizeof text) && is_name(span_of(text))) {
        const Model *model = diffuse_model_named(span_of(text), why);
        if (model)
            *diffuse = diffuse_radiation(model->diffuse, day);
        return model != NULL;
    }
    if (!option_number(options, "diffuse", -UNBOUNDED, UNBOUNDED, diffuse, why))
        return false;
    *diffuse = possible_diffuse(day, *diffuse);
    return true;
}

typedef struct {
    Hour hours[HOURS_PER_DAY];
    int given, count; // of rows
    bool plane_is_missing;
} HoursCursor;

static bool read_sky(Json value, Plane *plane, bool *missing, Message *why) {
    char text[OPTION_TEXT_SIZE];
    *missing |= value.type == JSON_NULL;
    if (!json_given(value))
        return true;
    const Span name = span_trim(option_text(value, text));
    plane->sky = span_matches(name, sky_names[SKY_HDKR]) ? SKY_HDKR : SKY_ISOTROPIC;
    return span_matches(name, sky_names[plane->sky]) ||
           message_set(why, "sky '%.*s' is not one of isotropic, hdkr", SPAN_SHOWN(name));
}

static bool read_options(Span text, const Day *day, Plane *plane, double *diffuse, bool *missing,
                         Message *why) {
    static const char *const keys[] = {"tilt", "azimuth", "albedo", "diffuse", "sky", NULL};
    Json options;
    if (!json_parse_object(text, &options, why))
        return message_prefix(why, "the options argument ");
    return json_check_keys(options, keys, why) &&
           option_number(options, "tilt", 0, 90, &plane->tilt, why) &&
           option_number(options, "azimuth", 0, 360, &plane->azimuth, why) &&
           option_number(options, "albedo", 0, 1, &plane->albedo, why) &&
           read_diffuse(options, day, diffuse, why) &&
           read_sky(json_member(options, "sky"), plane, missing, why);
}

// A day with a missing or impossible argument has no hours.
static bool open_hours(TableQuery *query, HoursCursor *cursor) {
    sqlite3_value *const *arguments = query->arguments;
    Message *why = &query->why;
    if (!arguments[0] || !arguments[1] || !arguments[2] || !arguments[3])
        return message_set(why, "too few arguments; it takes (" HOURS_ARGUMENTS ")");
    Day day;
    double longitude;
    Span options = {"", 0};
    if (!value_bounded(arguments[0], "latitude", -90, 90, &day.latitude, why) ||
        !value_bounded(arguments[1], "longitude", -180, 180, &longitude, why) ||
        !value_period(arguments[2], "day", &day.period, why) ||
        !value_number(arguments[3], "radiation", &day.values[RADIATION], why) ||
        (arguments[4] && !value_text(arguments[4], "options", &options, why)))
        return false;
    day_check(&day, ONLY(RADIATION), &query->connection->almanac);
    HourlyDay hourly = {day.latitude, longitude, day.period, day.values[RADIATION],
                        diffuse_radiation(diffuse_usual(day.period), &day)};
    Plane plane = plane_default(day.latitude, SKY_HDKR);
    if (options.length > 0 &&
        !read_options(options, &day, &plane, &hourly.diffuse, &cursor->plane_is_missing, why))
        return false;
    if (!day.valid || isnan(longitude) || !options.text)
        return true;
    cursor->plane_is_missing |= isnan(plane.tilt + plane.azimuth + plane.albedo);
    hours_of_day(&hourly, &plane, cursor->hours);
    cursor->count = HOURS_PER_DAY;
    return true;
}

static int next_hour(TableQuery *query) {
    HoursCursor *cursor = query->cursor;
    if (cursor->given == 0 && !open_hours(query, cursor))
        return SQLITE_ERROR;
    return cursor->given++ < cursor->count ? SQLITE_ROW : SQLITE_DONE;
}

static void hour_column(Call *call, const void *state, int column) {
    const HoursCursor *cursor = state;
    const Hour *hour = &cursor->hours[cursor->given - 1];
    const double means[] = {hour->ghi, hour->dhi, hour->dni,
                            cursor->plane_is_missing ? NO_NUMBER : hour->plane};
    if (column == 0)
        sqlite3_result_int64(call->context, (sqlite3_int64)hour->end);
    else
        give_number(call, means[column - 1]);
}

// The arguments are hidden columns too. Were they named as a table of days names its own, those
// would be ambiguous in a join.
const Table hours_table = {
    "time, ghi, dhi, dni, plane", "at_latitude, at_longitude, on_day, day_radiation, options",
    .cursor_size = sizeof(HoursCursor), .next = next_hour, .column = hour_column};
